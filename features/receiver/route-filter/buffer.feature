@receiver @profile:route-filter @provisional @needs:route-filter @req:11.1.2
Feature: The route filter has a buffer

  @id:filter-well-within-buffer
  Scenario: A warning three miles off lies within a buffer of ten
    Given NAVAREA I warns of these places on 1 March:
      | number | place              |
      | 1/26   | position 50.05N 5W |
    When the ship filters by the position 50N 5W with a buffer of 10 NM
    Then the filter shows 1/26
