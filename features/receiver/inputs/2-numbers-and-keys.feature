@receiver @edition:2.0.0
Feature: Numbers and names that a careless key confuses
  A warning is known by its agency, series, year and number (PS 8.7), each compared whole.

  @id:number-at-edge @no-twin @req:8.7 @req:9.2.1 @req:9.3
  Scenario Outline: A series counts past <edge>
    Given Coastal WZ issues <a>/26, <b>/26 and <c>/26 on 1 March
    When Coastal WZ issues <d>/26, replacing <c>/26, on 2 March
    Then only <a>/26, <b>/26 and <d>/26 are in force
    When Coastal WZ issues bulletin <e>/26, listing <b>/26, <d>/26 and itself, on 7 March
    Then only <b>/26 and <d>/26 are in force

    Examples:
      | key     | edge               | a          | b          | c          | d          | e          |
      | 7-bits  | 127                | 126        | 127        | 128        | 129        | 130        |
      | 8-bits  | 255                | 254        | 255        | 256        | 257        | 258        |
      | 999     | 999                | 998        | 999        | 1000       | 1001       | 1002       |
      | 15-bits | 32,767             | 32766      | 32767      | 32768      | 32769      | 32770      |
      | 16-bits | 65,535             | 65534      | 65535      | 65536      | 65537      | 65538      |
      | 24-bits | what a float holds | 16777215   | 16777216   | 16777217   | 16777218   | 16777219   |
      | 31-bits | 2,000,000,000      | 2147483643 | 2147483644 | 2147483645 | 2147483646 | 2147483647 |

  @id:number-wraps @no-twin @req:8.7 @req:9.3
  Scenario: Numbers that are equal in 8 or 16 bits are told apart
    Given these series:
      | series     | MRN |
      | Coastal WZ | no  |
    And Coastal WZ issues 1/26, 257/26, 1001/26 and 65537/26 on 1 March
    When Coastal WZ issues 65538/26, cancelling 1/26, on 2 March
    Then only 257/26, 1001/26 and 65537/26 are in force

  @id:number-within-number @no-twin @req:8.7 @req:9.3 @req:9.2.1
  Scenario Outline: A number that begins or ends another is not that other, <key>
    Given these series:
      | series     | MRN   |
      | Coastal WZ | <MRN> |
    And Coastal WZ issues 1/26, 2/26, 4/26, 12/26, 20/26, 26/26, 41/26, 120/26, 141/26, 212/26 and 410/26 on 1 March, but the ship misses them
    And the ship receives the warnings in force in one delivery on 1 March
    When Coastal WZ issues 500/26, cancelling 41/26, on 2 March
    Then only 1/26, 2/26, 4/26, 12/26, 20/26, 26/26, 120/26, 141/26, 212/26 and 410/26 are in force
    When Coastal WZ issues bulletin 501/26, listing 12/26, 141/26, 410/26 and itself, on 7 March
    Then only 12/26, 141/26 and 410/26 are in force

    Examples:
      | key          | MRN |
      | with-mrns    | yes |
      | without-mrns | no  |

  @id:number-of-each-year @no-twin @req:8.7 @req:9.3 @req:9.2.1
  Scenario: The same number is used in three years
    Given these series:
      | series     | MRN |
      | Coastal WZ | no  |
    And Coastal WZ issues 7/16 on 1 March 2016
    And Coastal WZ issues 7/25 on 1 March 2025
    And Coastal WZ issues 7/26 on 1 March 2026
    When Coastal WZ issues 8/26, cancelling 7/25, on 2 March
    Then only 7/16 and 7/26 are in force
    When Coastal WZ issues bulletin 9/26, listing 7/16 and itself, on 7 March
    Then only 7/16 is in force

  @id:number-of-each-scope @no-twin @req:8.7 @req:1.4.2
  Scenario: A coastal and a local series of one name use the same number
    Given these series:
      | series  | name | scope   |
      | Coastal | WZ   | coastal |
      | Local   | WZ   | local   |
    And Coastal issues 7/26 on 1 March
    When Local issues 7/26 on 2 March
    Then the list is as the standard requires
    When Local issues 8/26, cancelling 7/26, on 3 March
    Then the list is as the standard requires

  @id:awkward-series @req:8.7 @req:9.3
  Scenario: A series has a long name with every awkward sign, and high numbers
    Given these series:
      | series | name                                                                       |
      | Ours   | ST MARY'S "A" & <B> N/S \\ 100% ПРИП 𠮷港 OUTER ISLANDS AND THEIR APPROACHES |
    And Ours issues 65536/26 and 65537/26 on 1 March
    When Ours issues 65538/26, cancelling 65536/26, on 2 March
    Then only 65537/26 is in force

  @id:alike-series @no-twin @req:8.7 @req:9.3 @req:8.1.3
  Scenario Outline: Two series are kept apart: <how>
    Given these series:
      | series | agency         | name    | MRN   |
      | One    | <one agency>   | <one>   | <MRN> |
      | Other  | <other agency> | <other> | <MRN> |
    And One issues <number>/26 on 1 March
    And Other issues 11/26 and 12/26 on 1 March
    Then One <number>/26, Other 11/26 and 12/26 are in force
    When One issues 20/26, cancelling <number>/26, on 2 March
    And One issues bulletin 21/26, with no message on hand, on 3 March
    Then only Other 11/26 and 12/26 are in force
    When Other issues bulletin 22/26, listing 11/26 and itself, on 7 March
    Then only Other 11/26 is in force

    Examples:
      | key         | how                                            | one agency | one            | other agency | other          | number | MRN |
      | prefix      | one name begins the other                      | XX00       | NAVAREA X      | XX00         | NAVAREA XI     | 11     | no  |
      | longer      | one name ends with the other                   | XX00       | WEST BREST     | XX00         | BREST          | 11     | no  |
      | name-number | name and number run together alike             | XX00       | A1             | XX00         | A              | 1      | no  |
      | agency-name | agency and name run together alike             | XX         | 00WZ           | XX00         | WZ             | 11     | no  |
      | agency-end  | only the agency's last character differs       | XX01       | WZ             | XX02         | WZ             | 11     | no  |
      | apostrophe  | the names have an apostrophe                   | XX00       | ST JOHN'S      | XX00         | ST MARY'S      | 11     | no  |
      | quotes      | the names have quotation marks and a backslash | XX00       | "A"\\N         | XX00         | "B"\\N         | 11     | no  |
      | wildcards   | one name would match the other as a pattern    | XX00       | W_%.*          | XX00         | WZ%.*          | 11     | no  |
      | separators  | only a separator differs                       | XX00       | N/S:1\|A,B (C) | XX00         | N-S:1\|A,B (C) | 11     | no  |
      | digits      | the names are equal as numbers                 | XX00       | 07             | XX00         | 7              | 11     | no  |
      | accents     | only an accent differs                         | XX00       | ÅLAND          | XX00         | ALAND          | 11     | no  |
      | cyrillic    | the names have no Latin letter                 | XX00       | ПРИП ЗАПАД     | XX00         | ПРИП СЕВЕР     | 11     | no  |
      | astral      | only a character beyond plane 0 differs        | XX00       | 𠮷港             | XX00         | 𠀋港             | 11     | no  |

    Examples:
      | key       | how                                 | one agency | one                                                                                                                                             | other agency | other                                                                                                                                           | number | MRN |
      | long-name | long names differ only at their end | XX00       | NAVIGATIONAL WARNINGS FOR THE COASTAL WATERS AND THE APPROACHES TO THE PORTS AND HARBOURS OF THE OUTER ISLANDS ISSUED BY THE JOINT CENTRE NORTH | XX00         | NAVIGATIONAL WARNINGS FOR THE COASTAL WATERS AND THE APPROACHES TO THE PORTS AND HARBOURS OF THE OUTER ISLANDS ISSUED BY THE JOINT CENTRE SOUTH | 11     | yes |

  @id:year-and-number-as-one @no-twin @req:8.7 @req:9.3 @req:9.2.1
  Scenario: Year and number are told apart, however they might be added, swapped or packed into one value
    Given these series:
      | series     | MRN |
      | Coastal WZ | no  |
    And Coastal WZ issues 26/25, 125/25, 281/25, 1025/25, 1049/25, 10025/25, 65561/25 and 100025/25 on 1 March 2025
    When Coastal WZ issues 25/26 on 1 March 2026
    Then 26/25, 125/25, 281/25, 1025/25, 1049/25, 10025/25, 65561/25, 100025/25 and 25/26 are in force
    When Coastal WZ issues 27/26, cancelling 25/26, on 2 March
    Then only 26/25, 125/25, 281/25, 1025/25, 1049/25, 10025/25, 65561/25 and 100025/25 are in force
