@receiver @profile:ecdis @needs:restart @req:9.2.1
Feature: What is in force survives a restart
  The standard does not mention a restart. It says that an ECDIS always has every valid dataset loaded, and this is inferred from that.

  @id:restart-keeps-warnings
  Scenario: Warnings of two series
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And Humber issues 7/26 on 2 March
    When the receiver is restarted on 3 March
    Then NAVAREA I 41/26, 42/26 and Humber 7/26 survive the restart

  @id:restart-after-lay-up
  Scenario: The ship was laid up for half a year
    Given NAVAREA I issues 41/26 on 1 March
    When the receiver is restarted on 1 September
    Then 41/26 survives the restart

  @id:restart-keeps-cancellation @req:9.3
  Scenario: A cancelled warning does not come back
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues 43/26, cancelling 41/26, on 2 March
    When the receiver is restarted on 3 March
    Then 42/26 survives the restart
    And 41/26 is not in force

  @id:restart-keeps-bulletin
  Scenario: A warning that a bulletin ended does not come back
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues bulletin 44/26, listing 42/26 and itself, on 7 March
    When the receiver is restarted on 8 March
    Then 42/26 survives the restart
    And 41/26 is not in force

  @id:restart-expired-while-off @req:9.3
  Scenario: A warning expires while the receiver is off
    Given NAVAREA I issues 41/26, expiring on 5 March, on 1 March
    And NAVAREA I issues 42/26, expiring on 15 March, on 1 March
    When the receiver is restarted on 8 March
    Then 42/26 survives the restart
    And 41/26 is not in force

  @id:restart-then-cancelled @req:9.3
  Scenario: A warning from before the restart is cancelled after it
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And the receiver is restarted on 2 March
    When NAVAREA I issues 43/26, cancelling 41/26, on 3 March
    Then 42/26 survives the restart
    And 41/26 is not in force

  @id:restart-draws-again @needs:display @req:11.1.2
  Scenario: The chart is drawn again
    Given NAVAREA I issues 41/26 on 1 March
    And the mariner classifies 41/26 as on chart
    When the receiver is restarted on 2 March
    Then 41/26 survives the restart
    And the chart shows 41/26

  @id:restart-across-years @req:8.7
  Scenario: Warnings of earlier years and of namesake series survive two restarts
    Given these series:
      | series | agency | name | MRN |
      | Ours   | XX00   | WZ   | no  |
      | Theirs | XY00   | WZ   | no  |
    And Ours issues 7/16 on 1 March 2016
    And Ours issues 7/25 on 31 December 2025
    And Theirs issues 7/25 on 31 December 2025
    When the receiver is restarted on 1 January 2026
    Then Ours 7/16, 7/25 and Theirs 7/25 survive the restart
    When Ours issues 7/26 on 2 January
    And the receiver is restarted on 3 January
    Then Ours 7/16, 7/25, 7/26 and Theirs 7/25 survive the restart

  @id:restart-remembers-ends @req:9.3 @req:8.1.4
  Scenario: What ended before the restart arrives after it, for the first time or again
    Given NAVAREA I issues 41/26 and 42/26 on 1 March, but the ship misses them
    And NAVAREA I issues 43/26 and 44/26 on 1 March
    And Humber issues 7/26 on 1 March
    And NAVAREA I issues bulletin 45/26, listing 42/26 to 44/26 and itself, on 2 March
    And NAVAREA I issues 46/26, cancelling 42/26, expiring at once, on 3 March
    And NAVAREA I issues 47/26, replacing 43/26, expiring on 4 March, on 3 March
    And Humber issues 9/26, with no message on hand, on 3 March
    When the receiver is restarted on 5 March
    Then 44/26 survives the restart
    And only 44/26 is in force
    When the ship receives NAVAREA I 41/26 to 43/26 and Humber 7/26 in one delivery on 6 March
    Then only 44/26 is in force

  @id:restart-then-ended @req:9.3
  Scenario: Warnings that came in one delivery end by date and by bulletin after the restart
    Given NAVAREA I issues 1/26 to 110/26 on 1 March, but the ship misses them
    And NAVAREA I issues 111/26, expiring on 5 March at 18:00, on 1 March, but the ship misses it
    And the ship receives 1/26 to 111/26 in one delivery on 2 March
    When the receiver is restarted on 5 March at 17:00
    Then 1/26 to 111/26 survive the restart
    When it is 5 March at 18:01
    Then 111/26 is no longer in force
    When NAVAREA I issues bulletin 112/26, listing 2/26 and itself, on 7 March
    Then only 2/26 is in force

  @id:restart-keeps-each-delivery
  Scenario: Deliveries of one instant, one with a broken file and a repeat all survive
    Given NAVAREA I issues 1/26 to 70/26 on 1 March at 10:00, but the ship misses them
    And the ship receives 1/26 to 66/26 on 1 March at 11:00
    And the ship receives 67/26 and 68/26 in one delivery with a truncated file in the middle on 1 March at 11:00
    And the ship receives 69/26 and 70/26 in one delivery on 1 March at 12:00
    And the ship receives 69/26 again on 1 March at 12:00
    When the receiver is restarted on 1 March at 12:01
    Then 1/26 to 70/26 survive the restart

  @id:restart-keeps-receipt @needs:display @req:11.1.1
  Scenario: The time of receipt is kept, for the order of the list and for what is new
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26 on 2 March, but the ship misses it
    And NAVAREA I issues 43/26 on 3 March
    And the ship receives 42/26 on 5 March at 08:00
    When the receiver is restarted on 5 March at 12:00
    And the mariner sorts the list by time received
    Then 41/26 and 43/26 are not marked new
    And 42/26 is still marked new
    And the list is in that order

  @id:restart-keeps-sets @needs:exchange-set @req:9.5
  Scenario: What came in exchange sets survives, and the root is still trusted
    Given NAVAREA I issues 41/26 to 44/26 on 1 March, but the ship misses them
    And the ship receives an exchange set on 2 March:
      | warning         | state |
      | 41/26 and 42/26 | sound |
    And the ship receives an exchange set on 3 March:
      | warning | state |
      | 43/26   | sound |
    When the receiver is restarted on 4 March
    And the ship receives an exchange set on 5 March:
      | warning | state |
      | 44/26   | sound |
    Then 41/26 to 43/26 survive the restart
    And 44/26 is loaded from the set

  @id:restart-obeys-no-forgery @open @needs:exchange-set @req:9.5
  Scenario: What was not authentic before a restart is not authentic after it
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26, replacing 41/26, on 2 March, but the ship misses it
    And the ship receives an exchange set on 3 March:
      | warning | state   |
      | 42/26   | altered |
    When the receiver is restarted on 4 March
    Then 41/26 survives the restart
    And 42/26 is not shown as authentic
