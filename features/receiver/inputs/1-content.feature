@receiver @edition:2.0.0
Feature: What a warning says does not bear on its life
  A dataset ends in the four ways of PS 9.3, whatever its topic, attributes, geometry, text or size.
  docs/inputs.md lists the samples.

  @id:any-content @no-twin @req:9.2.1 @req:9.3 @req:8.1.3
  Scenario Outline: Warnings with the sample <set> are listed, kept, replaced, and ended by date and by bulletin
    When Coastal WZ issues the sample <set> as 1/26 to <last>/26 on 1 March
    Then 1/26 to <last>/26 are in force
    When Coastal WZ issues its bulletin on 2 March
    Then 1/26 to <last>/26 are still in force
    When Coastal WZ issues the sample <set> as 1001/26 to <last replacement>/26, replacing 1/26 to <last>/26, expiring on 6 March, on 3 March
    Then only 1001/26 to <last replacement>/26 are in force
    When Coastal WZ issues the sample <set> as 2001/26 to <last omitted>/26 on 7 March
    Then only 2001/26 to <last omitted>/26 are in force
    When Coastal WZ issues 2100/26 on 8 March
    And Coastal WZ issues bulletin 2101/26, listing 2100/26 and itself, on 9 March
    Then only 2100/26 is in force

    Examples:
      | set        | last | last replacement | last omitted |
      | topics     | 19   | 1019             | 2019         |
      | attributes | 17   | 1017             | 2017         |
      | shapes     | 30   | 1030             | 2030         |
      | texts      | 22   | 1022             | 2022         |
      | times      | 20   | 1020             | 2020         |
      | wordings   | 13   | 1013             | 2013         |
      | repeats    | 8    | 1008             | 2008         |
      | layouts    | 9    | 1009             | 2009         |
      | sizes      | 6    | 1006             | 2006         |

  @id:any-content-of-order @no-twin @req:9.2.1 @req:9.3 @req:8.1.3
  Scenario Outline: A cancellation and a bulletin with <content> do their work
    Given Coastal WZ issues 41/26 to 43/26 on 1 March, but the ship misses them
    And the ship receives 41/26 to 43/26 in one delivery on 1 March
    When Coastal WZ issues 44/26, cancelling 41/26, with <content>, on 2 March
    Then only 42/26 and 43/26 are in force
    When Coastal WZ issues bulletin 45/26, listing 42/26 and itself, with <content>, on 7 March
    Then only 42/26 is in force

    Examples:
      | key           | content                                            |
      | charts        | affected charts and publications                   |
      | apostrophe    | a text of an apostrophe                            |
      | no-english    | no English text                                    |
      | expiry        | a cancellation date of 7 February 2106 at 06:28:16 |
      | related-first | a related warning first                            |
      | related-last  | a related warning last                             |
      | unknown-first | an unknown warning first among those named         |
      | unknown-last  | an unknown warning last among those named          |
      | unknown-round | unknown warnings round those named                 |

  @id:unplaced-warning-life @req:9.2.1 @req:9.3
  Scenario: Warnings with no position are kept, cancelled, and ended by date and by bulletin
    Given NAVAREA I issues:
      | number         | on      | saying                      | expiring |
      | 41/26 to 43/26 | 1 March | GNSS INTERFERENCE REPORTED. |          |
      | 44/26          | 1 March | NAVTEX STATION OFF AIR.     | 5 March  |
    When NAVAREA I issues its bulletin on 2 March
    Then 41/26 to 44/26 are still in force
    When NAVAREA I issues 46/26, cancelling 41/26, on 6 March
    Then only 42/26 and 43/26 are in force
    When NAVAREA I issues bulletin 47/26, listing 43/26 and itself, on 7 March
    Then only 43/26 is in force

  @id:nationality-life @req:8.7 @req:9.3
  Scenario: A series that states its nationality cancels and lists its warnings
    Given these series:
      | series     | nationality |
      | Coastal WZ | NO          |
    And Coastal WZ issues 41/26 to 43/26 on 1 March
    When Coastal WZ issues 44/26, cancelling 41/26, on 2 March
    Then only 42/26 and 43/26 are in force
    When Coastal WZ issues bulletin 45/26, listing 42/26 and itself, on 7 March
    Then only 42/26 is in force

  @id:entries-in-any-order @no-twin @req:9.3 @req:8.1.3
  Scenario: A cancellation and a bulletin name their warnings in no order
    Given NAVAREA I issues 41/26 to 49/26 on 1 March, but the ship misses them
    And the ship receives 41/26 to 49/26 in one delivery on 1 March
    When NAVAREA I issues 50/26, cancelling 48/26, 41/26 and 45/26, on 2 March
    Then only 42/26 to 44/26, 46/26, 47/26 and 49/26 are in force
    When NAVAREA I issues bulletin 51/26, listing 49/26, 51/26, 42/26, 47/26 and 44/26, on 7 March
    Then only 42/26, 44/26, 47/26 and 49/26 are in force

  @id:piracy @req:9.2.1
  Scenario: A piracy warning is in force
    When NAVAREA I issues 41/26, about Piracy or Robbery, on 1 March
    Then 41/26 is in force
