@receiver @edition:2.0.0 @open
Feature: Readings that can hide a live warning

  @id:unplaced-replacement @req:8.1.2 @req:9.3
  Scenario: An update has text and no position
    Given NAVAREA I issues 41/26 on 1 March
    When NAVAREA I issues 42/26, replacing 41/26, saying "GNSS SPOOFING NOW REPORTED THROUGHOUT THE AREA.", on 3 March
    Then one reading of "unplaced-replacement" holds:
      | reading  | in force | not in force    |
      | in-force | 42/26    | 41/26           |
      | hidden   |          | 41/26 and 42/26 |

  @id:two-digit-bulletin @req:9.2.1 @req:DCEG-3.19.1
  Scenario: A true bulletin writes its years with two digits
    Given these series:
      | series    | MRN |
      | NAVAREA I | no  |
    And NAVAREA I issues 41/26 to 43/26 on 1 March
    When NAVAREA I issues bulletin 44/26, listing 41/26 to 43/26 and itself, written with two-digit years in its references, on 7 March
    Then one reading of "two-digit-year" holds:
      | reading   | in force       | not in force   |
      | same      | 41/26 to 43/26 |                |
      | different |                | 41/26 to 43/26 |

  @id:coastal-no-message @req:1.4.2 @req:8.1.4
  Scenario: A coastal series has no message on hand, and a local one of the same name has
    Given these series:
      | series  | name | scope   |
      | Coastal | WZ   | coastal |
      | Local   | WZ   | local   |
    And Local issues 7/26 on 1 March
    When Coastal issues 41/26, with no message on hand, on 7 March
    Then one reading of "series-scope" holds:
      | reading | in force | not in force |
      | two     | 7/26     |              |
      | one     |          | 7/26         |
