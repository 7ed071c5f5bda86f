@receiver @profile:ecdis @needs:display @req:11.1.2
Feature: The mariner decides what is on the chart
  What is on chart is drawn. What is off chart, information, filtered out or outside its dates may be drawn or not, and is always listed.

  @id:display-classify
  Scenario Outline: The mariner classifies one of two warnings as <class>
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    When the mariner classifies 42/26 as on chart
    And the mariner classifies 41/26 as <class>
    Then 41/26 is classified as <class>
    And the display still lists 41/26
    And the chart shows 42/26

    Examples:
      | key         | class       |
      | on-chart    | on chart    |
      | off-chart   | off chart   |
      | information | information |

  @id:display-on-chart-by-default @should
  Scenario: A new warning is on chart
    When NAVAREA I issues 41/26 on 1 March
    Then 41/26 is classified as on chart
    And the chart shows 41/26

  @id:display-replacement-on-chart @should
  Scenario: The replacement of an off-chart warning starts on chart
    Given NAVAREA I issues 41/26 on 1 March
    And the mariner classifies 41/26 as off chart
    And 41/26 is classified as off chart
    When NAVAREA I issues 42/26, replacing 41/26, on 2 March
    Then 42/26 is classified as on chart

  @id:display-back-on-chart
  Scenario: The route changes, and the mariner puts a warning back on chart
    Given NAVAREA I issues 41/26 on 1 March
    And the mariner classifies 41/26 as off chart
    And 41/26 is classified as off chart
    When the mariner classifies 41/26 as on chart
    Then the chart shows 41/26

  @id:display-classify-own-series
  Scenario: The same number in another series keeps its own classification
    Given NAVAREA I issues 41/26 on 1 March
    And Humber issues 41/26 on 1 March
    When the mariner classifies Humber 41/26 as on chart
    And the mariner classifies NAVAREA I 41/26 as off chart
    Then Humber 41/26 is classified as on chart
    And the chart shows Humber 41/26

  @id:display-every-part
  Scenario: Every part of a warning is drawn
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place                                   |
      | position 55N 3E                         |
      | line 55N 4E, 55.5N 4.5E                 |
      | nowhere                                 |
      | area 56N 2E, 56.5N 2E, 56.5N 3E, 56N 3E |
      | circle of 2 NM about 54N 3E             |
    When the mariner classifies 41/26 as on chart
    Then the chart shows 41/26

  @id:display-read-and-old
  Scenario: A warning stays on the chart when it has been read and has grown old
    Given NAVAREA I issues 41/26 on 1 March
    And the mariner classifies 41/26 as on chart
    And the mariner reads 41/26
    When it is 1 September
    Then the chart shows 41/26

  @id:display-filtered-is-listed
  Scenario Outline: A warning far from the <origin> is still listed
    Given NAVAREA I warns of these places on 1 March:
      | number | place             |
      | 41/26  | position 55.1N 3E |
      | 42/26  | position 60N 10W  |
    And the ship's position is 55N 3E
    And the ship's route is 55N 3E, 57N 6E
    When the mariner filters to 20 NM from the <origin>
    Then the display still lists 42/26
    And the chart shows 41/26

    Examples:
      | origin |
      | ship   |
      | route  |

  @id:display-on-chart-filtered @open
  Scenario: The mariner has put on chart a warning that the filter leaves out
    Given NAVAREA I warns of these places on 1 March:
      | number | place            |
      | 41/26  | position 60N 10W |
    And the ship's position is 55N 3E
    When the mariner classifies 41/26 as on chart
    And the mariner filters to 20 NM from the ship
    Then 41/26 may be drawn or not, by "on-chart-filtered"

  @id:display-example-1
  Scenario Outline: Example 1 is drawn <when> its date range
    Given NAVAREA I issues 41/23, expiring on 11 July 2023, on 4 July 2023 at 01:00 in these parts:
      | place           | active                              |
      | position 55N 3E | 6 July at 01:00 to 10 July at 01:00 |
    And the mariner classifies 41/23 as on chart
    When it is <time>
    Then the chart shows 41/23

    Examples:
      | key   | when            | time                |
      | start | at the start of | 6 July at 01:00     |
      | noon  | at noon within  | 8 July at 12:00     |
      | night | at night within | 9 July at 00:30     |
      | end   | at the end of   | 10 July at 00:59:59 |

  @id:display-example-1-outside
  Scenario Outline: Example 1 may be drawn or not <when> its date range, and is listed
    Given NAVAREA I issues 41/23, expiring on 11 July 2023, on 4 July 2023 at 01:00 in these parts:
      | place           | active                              | labelled |
      | position 55N 3E | 6 July at 01:00 to 10 July at 01:00 | FIRING   |
    When it is <time>
    Then the display still lists 41/23
    And the chart shows no label of 41/23 without its part

    Examples:
      | when   | time               |
      | before | 6 July at 00:59:59 |
      | after  | 10 July at 12:00   |

  @id:display-date-range
  Scenario Outline: A part is drawn <when>
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place           | active   |
      | position 55N 3E | <active> |
    And the mariner classifies 41/26 as on chart
    When it is <time>
    Then the chart shows 41/26

    Examples:
      | key          | when                   | active                                   | time             |
      | first-day    | on its first day       | 5 March to 8 March                       | 5 March at 00:01 |
      | last-day     | on its last day        | 5 March to 8 March                       | 8 March at 18:00 |
      | second-range | in its second range    | 5 March to 6 March; 12 March to 14 March | 13 March         |
      | no-end       | in a range with no end | 5 March onwards                          | 1 December       |

  @id:display-parts-own-dates
  Scenario: Each part has its own dates
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place           | active               |
      | position 55N 3E | 2 March to 4 March   |
      | position 56N 3E | 10 March to 14 March |
    And the mariner classifies 41/26 as on chart
    When it is 3 March
    Then the chart shows part 1 of 41/26
    When it is 12 March
    Then the chart shows part 2 of 41/26
