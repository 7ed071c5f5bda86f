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
