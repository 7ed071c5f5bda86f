@receiver @profile:ecdis @needs:display @needs:reports @should @req:Appendix-E
Feature: Reports for an inspector, and of what has changed

  Background:
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues 43/26, expiring on 10 March, on 1 March

  @id:report-in-force
  Scenario: The in-force report leaves out what has ended
    When NAVAREA I issues 44/26, cancelling 41/26, on 3 March
    And it is 11 March
    Then the report gives 42/26 as in force

  @id:report-in-force-hidden
  Scenario: The in-force report holds what is off chart or filtered out
    Given the ship's position is 40N 30W
    When the mariner classifies 41/26 as off chart
    And the mariner filters to 20 NM from the ship
    Then the report gives 41/26 to 43/26 as in force

  @id:report-changes @needs:clock
  Scenario: One warning has come and one has gone
    Given the mariner asks for an update
    When NAVAREA I issues 44/26, replacing 41/26, on 3 March
    Then the report gives 44/26 as new
    And the report gives 41/26 as cancelled

  @id:report-changes-after-absence @needs:clock
  Scenario: Changes count from when the ship learns of them
    Given the ship leaves NAVAREA I on 2 March
    And NAVAREA I issues 44/26, replacing 41/26, on 3 March
    And it is 5 March
    And the mariner asks for an update
    When the ship re-enters on 7 March and receives the bulletin, then the warnings in force
    Then the report gives 44/26 as new
    And the report gives 41/26 as cancelled

  @id:report-changes-expiry @needs:clock
  Scenario: A warning that cancels itself is a change
    Given the mariner asks for an update
    When it is 11 March
    Then the report gives 43/26 as cancelled
    And the report gives nothing as new

  @id:report-no-changes @needs:clock
  Scenario: Earlier changes and repeats are not reported again
    Given NAVAREA I issues 44/26, cancelling 41/26, on 3 March
    And it is 4 March
    And the mariner asks for an update
    When the ship receives 42/26 again on 5 March
    Then the report gives nothing as new
    And the report gives nothing as cancelled

  @id:report-changes-by-bulletin @needs:clock
  Scenario: A bulletin ends a warning, and its number is used by another series and year
    Given Humber issues 42/26 on 2 March
    And it is 31 December
    And the mariner asks for an update
    When NAVAREA I issues 42/27 on 1 January 2027
    And Dover issues 41/27, saying "GNSS INTERFERENCE REPORTED.", on 1 January
    And NAVAREA I issues bulletin 43/27, listing 41/26, 42/27 and itself, on 2 January
    Then the report gives NAVAREA I 42/27 and Dover 41/27 as new
    And the report gives NAVAREA I 42/26 as cancelled
    And the report gives NAVAREA I 41/26, 42/27, Humber 42/26 and Dover 41/27 as in force
