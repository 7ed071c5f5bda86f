@req:deleted-after-a-year
Feature: Old warnings

  @id:old-and-unlisted-is-deleted
  Scenario: Nothing has been heard of a warning for a year
    Given NAVAREA I issues 41/25 on 1 March 2025
    When it is 3 March 2026
    Then 41/25 is no longer in force

  @id:old-and-listed-stays
  Scenario: A bulletin has listed an old warning
    Given NAVAREA I issues 41/25 on 1 March 2025
    And NAVAREA I issues its bulletin on 1 February 2026
    When it is 3 March 2026
    Then 41/25 is still in force
