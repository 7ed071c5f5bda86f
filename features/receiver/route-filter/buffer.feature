@receiver @profile:route-filter @provisional @needs:route-filter @req:11.1.2
Feature: The route filter has a buffer

  @id:filter-well-within-buffer
  Scenario: A warning three miles off lies within a buffer of ten
    Given NAVAREA I warns of these places on 1 March:
      | number | place              |
      | 1/26   | position 50.05N 5W |
    When the ship filters by the position 50N 5W with a buffer of 10 NM
    Then the filter shows 1/26

  @id:filter-buffer-reach
  Scenario Outline: Each kind of place lies just within a buffer of <miles> NM
    Given NAVAREA I warns of these places on 1 March:
      | number | place                                           |
      | 1/26   | position <north> 3E                             |
      | 2/26   | position 60N <east>                             |
      | 3/26   | line <north> 20W, <north> 30E                   |
      | 4/26   | area <north> 20W, 80N 20W, 80N 30E, <north> 30E |
      | 5/26   | circle of 0.1 NM about <north> 3E               |
    When the ship filters by the position 60N 3E with a buffer of <miles> NM
    Then the filter shows 1/26 to 5/26

    Examples:
      | miles | north   | east   |
      | 0.5   | 60.007N | 3.014E |
      | 2.9   | 60.045N | 3.09E  |
      | 300   | 64.7N   | 12.4E  |
