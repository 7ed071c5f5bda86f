@receiver @profile:ecdis @needs:exchange-set @req:9.5
Feature: What is not authentic ends no warning that is
  A receiver may refuse such a file, or show it marked. Either way the warning that it attacks stays in force.

  Background:
    Given NAVAREA I issues 41/26 and 42/26 on 1 March, but the ship misses them
    And the ship receives an exchange set on 1 March at 18:00:
      | warning         | state |
      | 41/26 and 42/26 | sound |

  @id:forged-end @req:9.3
  Scenario Outline: <what> is <state>
    Given NAVAREA I issues <dataset>, on 2 March, but the ship misses it
    When the ship receives an exchange set on 3 March:
      | warning  | state   |
      | <number> | <state> |
    Then 41/26 and 42/26 are still in force
    When it is 6 March
    Then 41/26 and 42/26 are still in force

    Examples:
      | key                   | what                  | dataset                                  | number | state                              |
      | cancellation-altered  | A cancellation        | 43/26, cancelling 41/26                  | 43/26  | altered                            |
      | cancellation-unsigned | A cancellation        | 43/26, cancelling 41/26                  | 43/26  | unsigned                           |
      | cancellation-stranger | A cancellation        | 43/26, cancelling 41/26                  | 43/26  | signed by a stranger               |
      | cancellation-expired  | A cancellation        | 43/26, cancelling 41/26                  | 43/26  | signed with an expired certificate |
      | cancellation-unlisted | A cancellation        | 43/26, cancelling 41/26                  | 43/26  | present but not listed             |
      | replacement-altered   | A replacement         | 43/26, replacing 41/26                   | 43/26  | altered                            |
      | replacement-stranger  | A replacement         | 43/26, replacing 41/26                   | 43/26  | signed by a stranger               |
      | bulletin-altered      | A bulletin            | bulletin 43/26, listing 42/26 and itself | 43/26  | altered                            |
      | bulletin-stranger     | A bulletin            | bulletin 43/26, listing 42/26 and itself | 43/26  | signed by a stranger               |
      | no-message-unsigned   | A no-message bulletin | bulletin 43/26, with no message on hand  | 43/26  | unsigned                           |
      | no-message-stranger   | A no-message bulletin | bulletin 43/26, with no message on hand  | 43/26  | signed by a stranger               |
      | expiry-altered        | A copy that expires   | 41/26, expiring on 5 March               | 41/26  | altered                            |
      | expiry-stranger       | A copy that expires   | 41/26, expiring on 5 March               | 41/26  | signed by a stranger               |

  @id:forged-end-comes-first @req:9.3
  Scenario Outline: A forged <key> arrives before the warning
    Given NAVAREA I issues 43/26 on 2 March, but the ship misses it
    And NAVAREA I issues <dataset>, on 3 March, but the ship misses it
    And the ship receives an exchange set on 3 March at 18:00:
      | warning | state                |
      | 44/26   | signed by a stranger |
    When the ship receives an exchange set on 4 March:
      | warning | state |
      | 43/26   | sound |
    Then 41/26 to 43/26 are in force

    Examples:
      | key          | dataset                                         |
      | cancellation | 44/26, cancelling 43/26                         |
      | bulletin     | bulletin 44/26, listing 41/26, 42/26 and itself |

  @id:forged-number-comes-first @req:9.4
  Scenario: A forgery takes a number before the real warning has it
    Given NAVAREA I issues 43/26, expiring on 3 March, on 2 March, but the ship misses it
    And the ship receives an exchange set on 2 March at 18:00:
      | warning | state                |
      | 43/26   | signed by a stranger |
    And NAVAREA I issues 43/26 on 4 March, but the ship misses it
    When the ship receives an exchange set on 4 March at 18:00:
      | warning | state |
      | 43/26   | sound |
    Then 41/26 to 43/26 are in force

  @id:forged-extent @req:9.3
  Scenario: A forged catalogue says that a warning's time is over
    When the ship receives an exchange set with a catalogue signed by a stranger on 3 March:
      | warning | state                                 |
      | 41/26   | with a temporalExtent that has passed |
    Then 41/26 and 42/26 are still in force

  @id:forged-root @req:9.3
  Scenario: A forged set brings the root that its signatures lead to
    Given NAVAREA I issues 43/26, cancelling 41/26, on 2 March, but the ship misses it
    When the ship receives an exchange set with a catalogue signed by a stranger who lists a root on 3 March:
      | warning | state                                 |
      | 43/26   | signed by a stranger who lists a root |
    Then 41/26 and 42/26 are still in force

  @id:forged-end-then-real-end @req:9.3
  Scenario: A cancellation that was damaged on its way is obeyed when it comes again intact
    Given NAVAREA I issues 43/26, cancelling 41/26, on 2 March, but the ship misses it
    And the ship receives an exchange set on 3 March:
      | warning | state   |
      | 43/26   | altered |
    When the ship receives an exchange set on 4 March:
      | warning | state     |
      | 43/26   | sound     |
      | 41/26   | cancelled |
    Then 41/26 is no longer in force
    And 42/26 is still in force
