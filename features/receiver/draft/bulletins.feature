@receiver @edition:2019-draft
Feature: Bulletins of the 2019 draft
  The draft drops any dataset that the latest bulletin omits (11.2.1, 11.4). Edition 2.0.0 drops only the earlier ones.

  @id:draft-late-bulletin-drops-newer @req:Draft-11.2.1 @req:Draft-11.4
  Scenario Outline: A bulletin that arrives late also ends a <scope> warning that was issued after it
    Given <series> issues 41/26 on 1 March
    And <series> issues its bulletin on 7 March, but the ship misses it
    And <series> issues 43/26 on 8 March
    And 41/26 and 43/26 are in force
    When the ship receives 42/26 on 9 March
    Then only 41/26 is in force

    Examples:
      | scope    | series       |
      | local    | Local HBR    |
      | coastal  | Coastal WZ   |
      | sub-area | Sub-area BAL |
      | navarea  | NAVAREA I    |

  @id:draft-late-no-message @req:Draft-11.2.1 @req:Draft-10.1.3.1
  Scenario: No message on hand that arrives late ends what was issued after it
    Given NAVAREA I issues bulletin 42/26, with no message on hand, on 7 March, but the ship misses it
    And NAVAREA I issues 43/26 on 8 March
    When the ship receives 42/26 on 9 March
    Then 43/26 is no longer in force

  @id:draft-bulletin-same-instant @req:Draft-11.2.1
  Scenario: A bulletin ends an unlisted warning that was issued in the same second
    Given NAVAREA I issues 40/26 on 1 March
    And NAVAREA I issues 41/26 on 7 March at 10:00
    And NAVAREA I issues bulletin 42/26, listing 40/26 and itself, on 7 March at 10:00, but the ship misses it
    When the ship receives 42/26 on 8 March
    Then only 40/26 is in force

  @id:draft-late-bulletin-own-series @req:Draft-11.2.1 @req:Draft-10.1.3
  Scenario: A late bulletin ends the newer warnings of its own series alone
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March, but the ship misses it
    And NAVAREA I issues 43/26 on 8 March
    And NAVAREA II issues 7/26 on 8 March
    When the ship receives 42/26 on 9 March
    Then only 41/26 and 7/26 are in force

  @id:draft-next-bulletin-lists-newer @req:Draft-11.2.1
  Scenario: A warning that came after one bulletin is in force once the next lists it
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March
    And NAVAREA I issues 43/26 on 8 March
    When NAVAREA I issues its bulletin on 14 March
    Then only 41/26 and 43/26 are in force

  @id:open-draft-later-warning @open @req:Draft-11.2.1 @req:Draft-10.1.3
  Scenario: A new warning arrives between two bulletins
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March
    When NAVAREA I issues 43/26 on 8 March
    Then one reading of "draft-later-warning" holds:
      | reading   | in force        | not in force |
      | not-valid | 41/26           | 43/26        |
      | in-force  | 41/26 and 43/26 |              |
