@receiver @profile:ecdis @needs:display @req:11.2
Feature: An affected area is shown on request, and a label only with its part

  Background:
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place           | affecting                    | labelled  | saying                |
      | position 55N 3E | circle of 12 NM about 55N 3E | UNLIT     | PLATFORM LIGHT UNLIT. |
      | position 56N 3E | circle of 5 NM about 56N 3E  | RACON OFF | RACON INOPERATIVE.    |

  @id:display-area-not-drawn @should
  Scenario: Nothing is selected
    Then the area affected by part 1 of 41/26 is not highlighted
    And the area affected by part 2 of 41/26 is not highlighted

  @id:display-area-selected
  Scenario Outline: The area of the <key> part is selected
    When the mariner selects the area affected by part <part> of 41/26
    Then the area affected by part <part> of 41/26 is highlighted

    Examples:
      | key    | part |
      | first  | 1    |
      | second | 2    |

  @id:display-area-deselected
  Scenario: The selection is cleared
    Given the mariner selects the area affected by part 1 of 41/26
    And the area affected by part 1 of 41/26 is highlighted
    When the mariner clears the selection
    Then the area affected by part 1 of 41/26 is not highlighted

  @id:display-area-of-unplaced @req:4.2
  Scenario: A warning with no place of its own has an area
    Given NAVAREA I issues 42/26 on 2 March in these parts:
      | place   | affecting                           |
      | nowhere | area 54N 1E, 58N 1E, 58N 6E, 54N 6E |
    When the mariner selects the area affected by part 1 of 42/26
    Then the area affected by part 1 of 42/26 is highlighted
    And the area affected by part 1 of 41/26 is not highlighted

  @id:display-label-hidden
  Scenario Outline: Labels go with parts that are <class>
    When the mariner classifies 41/26 as <class>
    Then the chart shows no label of 41/26 without its part

    Examples:
      | key         | class       |
      | off-chart   | off chart   |
      | information | information |

  @id:display-label-filtered
  Scenario: Labels go with parts that are filtered out
    Given the ship's position is 50N 10W
    When the mariner filters to 20 NM from the ship
    Then the chart shows no label of 41/26 without its part
