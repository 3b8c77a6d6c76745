package org.rodtong.qa;

import org.rodtong.table.Field;
import org.rodtong.units.Dimension;

/** The columns of a tally, with the headers by which people name them. */
final class TallyFields {
  static final Field SIZE =
      Field.text(
              "size",
              "size",
              "rod size",
              "diameter",
              "dia",
              "od",
              "розмір",
              "діаметр",
              "размер",
              "диаметр",
              "типоразмер",
              "типорозмір")
          .except("coupling");
  static final Field COUNT =
      Field.number(
          "count",
          "count",
          "quantity",
          "qty",
          "rods",
          "number of rods",
          "no of rods",
          "pcs",
          "joints",
          "кількість",
          "к-сть",
          "количество",
          "кол-во",
          "шт");
  static final Field LENGTH =
      Field.quantity("length", Dimension.DEPTH, "rod length", "length", "довжина", "длина")
          .except(
              "total",
              "taper",
              "cumulative",
              "section",
              "depth",
              "загальна",
              "общая",
              "глибина",
              "глубина");
  static final Field GRADE =
      Field.text("grade", "grade", "steel", "material", "марка", "сталь", "клас", "класс")
          .optional();
  static final Field YIELD =
      Field.quantity("yield", Dimension.STRESS, "yield", "текучості", "плинності", "текучести")
          .optional();
  static final Field TORQUE =
      Field.quantity("torque", Dimension.TORQUE, "torque", "target", "момент").optional();
  static final Field TABLE = Field.text("table", "table", "таблиця", "таблица").optional();
  static final Field CONDITION =
      Field.text(
              "condition",
              "condition",
              "cond",
              "state",
              "status",
              "new or rerun",
              "new/rerun",
              "new/used",
              "стан",
              "состояние")
          .optional();
  static final Field CARD_MINIMUM =
      Field.quantity(
              "card-min",
              Dimension.LENGTH,
              "card min",
              "card minimum",
              "cd min",
              "min cd",
              "зміщення мін",
              "смещение мин")
          .optional();
  static final Field CARD_MAXIMUM =
      Field.quantity(
              "card-max",
              Dimension.LENGTH,
              "card max",
              "card maximum",
              "cd max",
              "max cd",
              "зміщення макс",
              "смещение макс")
          .optional();

  private TallyFields() {}
}
