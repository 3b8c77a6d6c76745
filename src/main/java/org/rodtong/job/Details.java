package org.rodtong.job;

import java.util.LinkedHashMap;
import java.util.Map;

/** Where a job is done, for whom and by whom. What is not stated is empty. */
public record Details(String well, String customer, String rig, String crew, String lubricant) {
  public static final Details NONE = new Details("", "", "", "", "");

  public Details {
    well = Text.optional("The well", well, Text.LONGEST_NAME);
    customer = Text.optional("The customer", customer, Text.LONGEST_NAME);
    rig = Text.optional("The rig", rig, Text.LONGEST_NAME);
    crew = Text.optional("The crew", crew, Text.LONGEST_NAME);
    lubricant = Text.optional("The lubricant", lubricant, Text.LONGEST_NAME);
  }

  /** Returns the details in order, under the labels that people see. */
  public Map<String, String> labelled() {
    Map<String, String> labelled = new LinkedHashMap<>();
    labelled.put("Well", well);
    labelled.put("Customer", customer);
    labelled.put("Rig", rig);
    labelled.put("Crew", crew);
    labelled.put("Lubricant", lubricant);
    return labelled;
  }
}
