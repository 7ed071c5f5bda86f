@req:bulletin-as-of
Feature: A bulletin lists as of a stated time

  @id:as-of-spares-later-warning
  Scenario: A warning is issued between the list and its bulletin
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26 on 6 March at 13:00
    When NAVAREA I issues bulletin 43/26, listing 41/26, saying "WARNINGS IN FORCE AS OF 061200Z MAR 26.", on 6 March at 15:00
    Then 41/26 and 42/26 are in force

  @id:as-of-ends-earlier-warning
  Scenario: A warning that was issued before the list is ended as before
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26 on 6 March at 11:00
    When NAVAREA I issues bulletin 43/26, listing 41/26, saying "WARNINGS IN FORCE AS OF 061200Z MAR 26.", on 6 March at 15:00
    Then only 41/26 is in force
