@receiver @profile:ecdis @needs:display @req:11.1.1
Feature: The display keeps alike warnings apart, and counts time and distance exactly

  @id:display-alike-warnings @req:11.1.2 @req:11.1.3 @req:11.2 @req:8.7
  Scenario Outline: What is done to one warning leaves another alone, whose <key> differs
    Given these series:
      | series | agency | name | MRN |
      | Ours   | XX00   | WZ   | no  |
      | Theirs | XY00   | WZ   | no  |
      | Longer | XX00   | WZ1  | no  |
    And <first> on 31 December 2026 at 22:00 in these parts:
      | place           | affecting                   |
      | position 55N 3E | circle of 5 NM about 55N 3E |
    And <second> on <then> in these parts:
      | place           | affecting                   |
      | position 56N 3E | circle of 5 NM about 56N 3E |
    When the mariner reads <one>
    Then <other> is still marked new
    And <one> is no longer marked new
    When the mariner classifies <other> as on chart
    And the mariner classifies <one> as off chart
    Then <other> is classified as on chart
    And <one> is classified as off chart
    And the chart shows <other>
    When the mariner selects the area affected by part 1 of <other>
    Then the area affected by part 1 of <other> is highlighted
    And the area affected by part 1 of <one> is not highlighted
    When Ours issues 20/27, cancelling <one>, on 2 January 2027
    And the mariner picks the chart at 56N 3E
    Then the chart shows <other>
    And the pick report names <other>
    And the display marks <one> as cancelled

    Examples:
      | key    | first             | second             | then                    | one        | other       |
      | year   | Ours issues 1/26  | Ours issues 1/27   | 1 January 2027 at 01:00 | Ours 1/26  | Ours 1/27   |
      | agency | Ours issues 1/26  | Theirs issues 1/26 | 31 December at 23:00    | Ours 1/26  | Theirs 1/26 |
      | series | Ours issues 11/26 | Longer issues 1/26 | 31 December at 23:00    | Ours 11/26 | Longer 1/26 |
      | number | Ours issues 1/26  | Ours issues 11/26  | 31 December at 23:00    | Ours 1/26  | Ours 11/26  |

  @id:display-new-at-edge
  Scenario Outline: The 24 hours of a new warning run over <edge>, and do not come round again
    Given NAVAREA I issues 41/26 on <received>
    When it is <within>
    Then 41/26 is still marked new
    When it is <past>
    Then 41/26 is no longer marked new
    When it is <much later>
    Then 41/26 is not marked new

    Examples:
      | key         | edge               | received             | within                  | past               | much later           |
      | month       | the end of a month | 28 February at 23:30 | 1 March at 23:20        | 1 March at 23:40   | 28 March at 23:40    |
      | summer-time | a change of clocks | 28 March at 12:00    | 29 March at 11:50       | 29 March at 12:10  | 4 April at 12:10     |
      | year        | the end of a year  | 31 December at 13:00 | 1 January 2027 at 12:50 | 1 January at 13:10 | 31 December at 13:10 |

  @id:display-new-whatever-follows
  Scenario: Only reading ends the mark: not a bulletin, a later warning, a classification or the order of the list
    Given Coastal WZ issues the sample topics as 1/26 to 19/26 on 1 March
    And Coastal WZ issues 20/26, saying "GNSS INTERFERENCE REPORTED.", on 1 March
    And Coastal WZ issues 21/26, active from 10 March to 12 March, on 1 March
    And Local Tyne issues 30/26, expiring on 1 March at 23:00, on 1 March
    When Coastal WZ issues its bulletin on 1 March
    And the mariner classifies 1/26 as on chart
    And the mariner sorts the list by series
    And the mariner reads 3/26 and 5/26
    Then 1/26, 2/26, 4/26, 6/26 to 21/26 and 30/26 are still marked new
    And 3/26 and 5/26 are no longer marked new

  @id:display-filter-reach @req:11.1.2
  Scenario Outline: Each kind of place just meets a filter of <miles> NM
    Given the ship's position is 60N 3E
    And the mariner filters to <miles> NM from the ship
    When NAVAREA I warns of these places on 1 March:
      | number | place                                           |
      | 41/26  | position <north> 3E                             |
      | 42/26  | position 60N <east>                             |
      | 43/26  | line <north> 20W, <north> 30E                   |
      | 44/26  | area <north> 20W, 80N 20W, 80N 30E, <north> 30E |
      | 45/26  | area 40N 40W, 80N 40W, 80N 50E, 40N 50E         |
      | 46/26  | circle of 600 NM about 51N 3E                   |
      | 47/26  | nowhere                                         |
      | 47/26  | position 30N 40W and position <north> 3E        |
      | 47/26  | position 30S 40W                                |
    Then 41/26 to 47/26 are marked new

    Examples:
      | miles | north   | east   |
      | 0.5   | 60.007N | 3.014E |
      | 2.9   | 60.045N | 3.09E  |
      | 300   | 64.7N   | 12.4E  |

  @id:display-filter-each-leg @req:11.1.2
  Scenario: Warnings meet a filter on each leg of the route, and beyond its ends
    Given the ship's position is 53N 3E
    And the ship's route is 53N 3E, 55N 3E, 55N 8E, 58N 8E
    And the mariner filters to 10 NM from the route
    When NAVAREA I warns of these places on 1 March:
      | number | place                |
      | 41/26  | position 54N 2.75E   |
      | 42/26  | position 55.15N 5.5E |
      | 43/26  | position 56.5N 8.27E |
      | 44/26  | position 58.15N 8E   |
      | 45/26  | position 52.85N 3E   |
      | 46/26  | line 54N 5E, 57N 5E  |
    Then 41/26 to 46/26 are marked new

  @id:display-filter-present-hazards @req:11.1.2
  Scenario: Hazards that are present meet a filter on time, whenever they began and whatever else they plan
    Given the ship's position is 55N 3E
    And the mariner filters to 20 NM from the ship and the next 6 hours
    When NAVAREA I issues 41/26 on 10 March in these parts:
      | place           | active                 |
      | position 55N 3E | 1 February to 30 April |
    And NAVAREA I issues 42/26 on 10 March in these parts:
      | place           | active                                                        |
      | position 55N 3E | 1 March to 2 March; 20 March to 22 March; 9 March to 11 March |
    And NAVAREA I issues 43/26 on 10 March in these parts:
      | place           | active               |
      | position 55N 3E | 20 March to 22 March |
      | position 55N 3E | 9 March to 11 March  |
    And NAVAREA I issues 44/26 on 10 March in these parts:
      | place             | active               |
      | position 55N 3.1E | 20 March to 22 March |
      | position 55N 3E   |                      |
    Then 41/26 to 44/26 are marked new

  @id:display-sort-over-months
  Scenario Outline: Sorted by <order>, where days, months, years and numbers each run another way
    Given NAVAREA I issues 99/25 on 30 September 2025
    And Humber issues 500/25 on 9 October 2025
    And NAVAREA I issues 100/25 on 10 October 2025
    And Humber issues 9/26 on 2 February 2026
    And NAVAREA I issues 3/26 on 1 April 2026 at 00:30
    And Humber issues 10/26 on 1 April 2026 at 12:15
    When the mariner sorts the list by <order>
    Then the list is in that order

    Examples:
      | key      | order         |
      | received | time received |
      | issued   | time of issue |

  @id:display-range-at-edge @req:11.1.2
  Scenario: Parts are drawn in ranges that meet at the end of a year, and in those that run over it
    Given NAVAREA I issues 41/26 on 20 December in these parts:
      | place           | active                                                                 |
      | position 55N 3E | 28 December 2026 to 3 January 2027                                     |
      | position 56N 3E | 25 November 2026 to 5 February 2027                                    |
      | position 57N 3E | 30 December 2026 to 31 December 2026; 1 January 2027 to 2 January 2027 |
    And the mariner classifies 41/26 as on chart
    When it is 31 December at 12:00
    Then the chart shows 41/26
    When it is 1 January 2027 at 12:00
    Then the chart shows 41/26

  @id:display-late-part @req:11.2 @req:11.1.2
  Scenario: The eleventh part is selected and picked, after parts with no place or no affected area
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place                               | affecting                   | saying         |
      | nowhere                             |                             | LIGHTS UNLIT.  |
      | position 50N 3E                     |                             | ALPHA.         |
      | position 51N 3E                     | circle of 5 NM about 51N 3E | BRAVO.         |
      | position 52N 3E                     |                             | CHARLIE.       |
      | position 53N 3E                     |                             | DELTA.         |
      | position 54N 3E                     |                             | ECHO.          |
      | nowhere                             |                             | FURTHER NORTH. |
      | position 55N 3E                     |                             | FOXTROT.       |
      | position 56N 3E                     |                             | GOLF.          |
      | position 57N 3E                     |                             | HOTEL.         |
      | position 58N 3E and position 59N 3E | circle of 5 NM about 58N 3E | INDIA.         |
    When the mariner classifies 41/26 as on chart
    And the mariner selects the area affected by part 11 of 41/26
    And the mariner picks the chart at 59N 3E
    Then the area affected by part 11 of 41/26 is highlighted
    And the area affected by part 3 of 41/26 is not highlighted
    And the pick report names 41/26
    And the mariner can read 41/26
