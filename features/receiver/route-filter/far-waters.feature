@receiver @profile:route-filter @provisional @needs:route-filter @req:11.1.2
Feature: The route filter works at 180° and near the poles
  A degree of longitude is 60 miles on the equator, 20 at 70° N and 5 at 85° N. No dataset crosses 180° (PS 8.9.1), but routes do.

  @id:filter-area-across-180 @req:8.9.1
  Scenario: An area across 180° comes as two warnings
    Given NAVAREA I warns of these places on 1 March:
      | number | place                                       |
      | 1/26   | area 18S 179E, 17S 179E, 17S 180E, 18S 180E |
      | 2/26   | area 18S 180W, 17S 180W, 17S 179W, 18S 179W |
      | 3/26   | area 18S 5E, 17S 5E, 17S 6E, 18S 6E         |
    When the ship filters by the route 17.5S 178E, 17.5S 178W
    Then the filter shows 1/26 and 2/26
    And the filter hides 3/26

  @id:filter-westward-across-180
  Scenario: A route crosses 180° going west
    Given NAVAREA I warns of these places on 1 March:
      | number | place               |
      | 1/26   | position 52N 179.5E |
      | 2/26   | position 52N 0E     |
    When the ship filters by the route 52N 178W, 52N 178E with a buffer of 3 NM
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-buffer-across-180
  Scenario: The buffer reaches across 180°
    Given NAVAREA I warns of these places on 1 March:
      | number | place                |
      | 1/26   | position 10N 179.95W |
      | 2/26   | position 10N 179.7W  |
    When the ship filters by the position 10N 179.95E with a buffer of 10 NM
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-by-area-across-180
  Scenario: An area of operation lies across 180°
    Given NAVAREA I warns of these places on 1 March:
      | number | place               |
      | 1/26   | position 40S 179.5W |
      | 2/26   | position 40S 170E   |
    When the ship filters by the area 41S 178E, 39S 178E, 39S 178W, 41S 178W
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-circle-at-70
  Scenario: A circle at 70° N is three times as wide as it is high, in degrees
    Given NAVAREA I warns of these places on 1 March:
      | number | place                         |
      | 1/26   | circle of 30 NM about 70N 20E |
      | 2/26   | circle of 20 NM about 70N 20E |
    When the ship filters by the route 69N 21.2E, 71N 21.2E
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-circle-due-north
  Scenario: A circle at 70° N reaches no further north than its radius
    Given NAVAREA I warns of these places on 1 March:
      | number | place                         |
      | 1/26   | circle of 30 NM about 70N 20E |
      | 2/26   | circle of 40 NM about 70N 20E |
    When the ship filters by the position 70.58N 20E
    Then the filter shows 2/26
    And the filter hides 1/26

  @id:filter-buffer-at-80
  Scenario: A buffer at 80° S spans many minutes of longitude
    Given NAVAREA I warns of these places on 1 March:
      | number | place               |
      | 1/26   | position 80S 169.2W |
      | 2/26   | position 80S 168.7W |
    When the ship filters by the route 80.5S 170W, 79.5S 170W with a buffer of 10 NM
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-across-the-pole
  Scenario: The buffer reaches over the pole
    Given NAVAREA I warns of these places on 1 March:
      | number | place               |
      | 1/26   | position 89.9N 100W |
      | 2/26   | position 89.5N 100W |
    When the ship filters by the position 89.9N 80E with a buffer of 15 NM
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-rhumb-leg
  Scenario: A long leg is a rhumb line, not a great circle
    Given NAVAREA I warns of these places on 1 March:
      | number | place              |
      | 1/26   | position 60N 30W   |
      | 2/26   | position 61.5N 30W |
    When the ship filters by the route 60N 50W, 60N 10W with a buffer of 10 NM
    Then the filter shows 1/26
    And the filter hides 2/26
