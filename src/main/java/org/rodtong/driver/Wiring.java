package org.rodtong.driver;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A link with the inputs and outputs that are on it. */
record Wiring(LinkSpec link, List<InputSpec> inputs, List<OutputSpec> outputs) {
  boolean isUsed() {
    return !inputs.isEmpty() || !outputs.isEmpty();
  }

  @Nullable InputSpec find(Input input) {
    return inputs.stream().filter(spec -> spec.input() == input).findFirst().orElse(null);
  }

  @Nullable OutputSpec find(Output output) {
    return outputs.stream().filter(spec -> spec.output() == output).findFirst().orElse(null);
  }

  /** Returns every Modbus unit that is read or written. */
  List<Integer> unitIds() {
    Stream<Span> read =
        inputs.stream()
            .flatMap(i -> i.source() instanceof InputSpec.Registers r ? r.spans().stream() : null);
    Stream<Span> written =
        Stream.concat(
            outputs.stream().map(OutputSpec::span), link.setup().stream().map(ModbusCall::span));
    return Stream.concat(read, written).map(Span::unitId).distinct().toList();
  }
}
