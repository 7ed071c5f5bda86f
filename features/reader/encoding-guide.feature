@reader
Feature: The kinds of warning in the encoding guide
  Each dataset has the make-up of the examples in one clause of the encoding guide, with words and positions of our own.
  The guide writes every time in basic format, against PS 5.4.1. These use XML's form, and read-faulty-spelling tries the other.

  @id:read-guide-example @req:4.3 @req:8.1.2
  Scenario Outline: <what>, as in clause <key> of the guide
    When the reader is given "testdata/reader/guide/124XX00<file>.GML"
    Then it reads all that the file says

    Examples:
      | key  | what                                             | file       |
      | 3.1  | A named light is unlit                           | LIGHT      |
      | 3.2  | A wreck in a reported position                   | WRECK      |
      | 3.3  | A new light, with its range as the area affected | NEW_AID    |
      | 3.4  | A tow, with its track, position and corridor     | TOW        |
      | 3.5  | A drifting hazard that cancels itself            | ADRIFT     |
      | 3.6  | A search area that replaces an earlier warning   | RESCUE     |
      | 3.7  | Two shoals, each a part                          | SHOAL      |
      | 3.8  | A closed lane and the track round it             | ROUTE      |
      | 3.9  | A survey area with dates                         | SURVEY     |
      | 3.10 | Two moorings, each with a berth to keep          | INSTRUMENT |
      | 3.11 | A list of rigs, each with its own zone           | RIGS       |
      | 3.12 | A radio station off the air on two days          | RADIO      |
      | 3.13 | An exercise in two areas                         | EXERCISE   |
      | 3.14 | An ECDIS anomaly with no position                | ECDIS      |
      | 3.15 | An attack, and the waters round it               | PIRACY     |
      | 3.16 | A tsunami's source and the coasts at risk        | TSUNAMI    |
      | 3.17 | A health advisory with only an area affected     | HEALTH     |
      | 3.18 | A security level in named waters                 | SECURITY   |

  @id:read-faulty-guide-example @req:8.1.1 @req:8.1.2 @req:8.5 @should
  Scenario Outline: The guide's example <key>, which has <fault>
    These examples break the specification or its schema. A reader that refuses or misreads one is only warned.

    When the reader is given "testdata/reader/guide/124XX00<file>.GML", which departs from clause <clause>
    Then it reads all that the file says

    Examples:
      | key    | fault                                                        | clause | file          |
      | 3.9.6  | a general type for which the schema has no form              | 8.1.1  | UNMANNED      |
      | 3.19.1 | a bulletin with geometry, several lists and no general type  | 8.1.2  | BULLETIN      |
      | 3.19.2 | no message on hand yet an entry, and no area or general type | 8.1.2  | NO_WARNING    |
      | 3.19.3 | a cancellation with no area or general type                  | 8.5    | CANCELLATION  |
      | 3.19.4 | a detailed type for which the schema has no form             | 8.1.1  | SPACE_WEATHER |
