@receiver
Feature: A team's own scenarios

  @id:ours-expires @req:9.3
  Scenario: A warning expires, and another stays
    Given NAVAREA I issues 41/26, expiring on 2 March at 12:00, on 1 March
    And NAVAREA I issues:
      | number | on      | saying                       |
      | 42/26  | 1 March | WRECK IN 55-30.0N 002-15.0E. |
    Then only 41/26 and 42/26 are in force
    When it is 3 March
    Then only 42/26 is in force
