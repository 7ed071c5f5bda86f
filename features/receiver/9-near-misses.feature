@receiver
Feature: Mistakes that get the plain cases right
  Each of these tells one such mistake from its neighbours.

  @id:bulletin-after-one-more-digit @req:9.2.1
  Scenario: Bulletin 10 comes after warning 9
    Given NAVAREA I issues 8/26 and 9/26 on 1 March
    When NAVAREA I issues bulletin 10/26, listing 8/26 and itself, on 7 March
    Then only 8/26 is in force

  @id:cancellation-is-no-range @req:8.1.3 @req:9.3
  Scenario: A cancellation of two warnings leaves the one between them
    Given NAVAREA I issues 41/26 to 43/26 on 1 March
    When NAVAREA I issues 44/26, cancelling 41/26 and 43/26, on 3 March
    Then only 42/26 is in force

  @id:hours-before-date @req:9.2.1
  Scenario: A warning is in force on the morning of the day on which it expires
    Given NAVAREA I issues 41/26, expiring on 5 March at 18:00, on 1 March
    When it is 5 March at 06:00
    Then 41/26 is in force

  @id:hours-after-date @req:9.3
  Scenario: A warning is not in force on the evening of the day on which it expired
    Given NAVAREA I issues 41/26, expiring on 5 March at 06:00, on 1 March
    When it is 5 March at 18:00
    Then 41/26 is no longer in force

  @id:bulletin-of-namesake-series @req:8.1.3 @req:8.7
  Scenario: A bulletin ends nothing in another agency's series of the same name
    Given these series:
      | series | agency | name |
      | Ours   | XX00   | WZ   |
      | Theirs | XY00   | WZ   |
    And Theirs issues 7/26 on 1 March
    And Ours issues 41/26 on 2 March
    When Ours issues its bulletin on 7 March
    Then 7/26 and 41/26 are still in force

  @id:bulletin-without-itself-ends-in-missing @req:8.1.2 @req:8.1.3
  Scenario: A bulletin that does not list itself stays, and its last entry need not be held
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26 on 2 March, but the ship misses it
    When NAVAREA I issues bulletin 43/26, listing 41/26 and 42/26, on 7 March
    Then only 41/26 is in force

  @id:new-year-bulletin-omits-low-number @req:9.2.1
  Scenario: A bulletin ends a warning of last year whose number is lower than its own
    Given Local HBR issues 1/26 on 20 December
    And Local HBR issues 1/27 on 2 January 2027
    When Local HBR issues bulletin 3/27, listing 1/27 and itself, on 5 January 2027
    Then only 1/27 is in force

  @id:replacement-of-unheard-warning @req:9.2.1 @req:9.4
  Scenario: A replacement is in force although the ship never had what it replaces
    Given NAVAREA I issues 41/26 on 1 March, but the ship misses it
    When NAVAREA I issues 42/26, replacing 41/26, on 2 March
    Then only 42/26 is in force

  @id:late-warning-with-lower-number @req:9.2.1
  Scenario: A warning that comes after its successor is in force
    Given NAVAREA I issues 41/26 on 1 March, but the ship misses it
    And NAVAREA I issues 42/26 on 2 March
    When the ship receives 41/26 on 3 March
    Then 41/26 and 42/26 are in force
