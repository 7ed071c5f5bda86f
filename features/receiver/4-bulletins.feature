@receiver
Feature: In-force bulletins
  The latest bulletin of a series is the fail-safe for lost cancellations (PS 8.1.3, 9.2.1).

  @id:bulletin-lists-all @req:9.2.1
  Scenario: A bulletin that lists all that the ship holds changes nothing
    Given NAVAREA I issues 41/26 to 44/26 on 1 March
    When NAVAREA I issues its bulletin on 7 March
    Then 41/26 to 44/26 are still in force

  @id:bulletin-self-reference @req:8.1.3
  Scenario Outline: A bulletin works <key> in its list
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    When NAVAREA I issues bulletin 44/26, listing <list>, on 7 March
    Then only 42/26 is in force

    Examples:
      | key            | list             |
      | with-itself    | 42/26 and itself |
      | without-itself | 42/26            |

  @id:bulletin-replaces-last @req:8.1.2 @req:9.2.1
  Scenario: Each bulletin replaces the last
    Given NAVAREA I issues 41/26 to 43/26 on 1 March
    And NAVAREA I issues bulletin 45/26, listing 42/26, 43/26 and itself, on 7 March
    And only 42/26 and 43/26 are in force
    When NAVAREA I issues bulletin 47/26, listing 43/26 and itself, on 14 March
    Then only 43/26 is in force
    And 45/26 is no longer in force

  @id:bulletin-names-last @req:8.1.2 @req:9.3
  Scenario: A bulletin may also cancel the last one by name
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March
    When NAVAREA I issues bulletin 45/26, listing 42/26 and itself, cancelling 43/26, on 14 March
    Then only 42/26 is in force
    And 43/26 is no longer in force

  @id:late-old-bulletin @req:9.2.1
  Scenario: An old bulletin that arrives late revives nothing and ends nothing newer
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March, but the ship misses it
    And NAVAREA I issues 44/26 on 9 March
    And NAVAREA I issues bulletin 46/26, listing 42/26, 44/26 and itself, on 14 March
    When the ship receives 43/26 on 15 March
    Then only 42/26 and 44/26 are in force
    And 43/26 is not in force

  @id:bulletin-repeated @req:9.2.1 @edition:2.0.0
  Scenario: A bulletin that is repeated does not end what came after it
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March
    And NAVAREA I issues 43/26 on 8 March
    When the ship receives 42/26 again on 9 March
    Then 41/26 and 43/26 are in force

  @id:unlisted-arrives-after-bulletin @req:9.2.1
  Scenario: An old warning that the bulletin omits is not valid when it arrives after the bulletin
    Given NAVAREA I issues 41/26 on 1 March, but the ship misses it
    And NAVAREA I issues 42/26 on 2 March
    And NAVAREA I issues bulletin 44/26, listing 42/26 and itself, on 7 March
    When the ship receives 41/26 on 8 March
    Then only 42/26 is in force

  @id:omitted-warning-repeated @req:9.2.1
  Scenario: A warning that a bulletin ended does not come back when it is repeated
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues bulletin 44/26, listing 42/26 and itself, on 7 March
    When the ship receives 41/26 again on 8 March
    Then only 42/26 is in force

  @id:omitted-on-the-same-day @req:9.2.1
  Scenario: A bulletin ends a warning that is only a second older
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26 on 7 March at 09:59:59
    When NAVAREA I issues bulletin 44/26, listing 41/26 and itself, on 7 March at 10:00
    Then only 41/26 is in force

  @id:listed-never-arrived @req:9.2.2
  Scenario Outline: A listed <scope> warning that never arrived is reported missing, and is not in force
    Given <series> issues 41/26 on 1 March
    And <series> issues 42/26 on 2 March, but the ship misses it
    When <series> issues its bulletin on 7 March
    Then 42/26 is reported missing
    And 41/26 is not reported missing
    And only 41/26 is in force

    Examples:
      | scope    | series       |
      | local    | Local HBR    |
      | coastal  | Coastal WZ   |
      | sub-area | Sub-area BAL |
      | navarea  | NAVAREA I    |

  @id:missing-then-arrives @req:9.2.2 @req:9.2.1
  Scenario: A missing warning takes effect when it arrives
    Given NAVAREA I issues 41/26 and 42/26 on 1 March, but the ship misses them
    And NAVAREA I issues its bulletin on 7 March
    When the ship receives 41/26 on 8 March
    Then 41/26 is in force
    And 41/26 is no longer reported missing
    And 42/26 is reported missing

  @id:listed-then-cancelled @req:9.3 @req:9.2.1
  Scenario: A warning that the latest bulletin lists can still be cancelled
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March
    When NAVAREA I issues 44/26, cancelling 41/26, on 8 March
    Then only 42/26 is in force

  @id:listed-then-expires @req:9.3 @req:9.2.1
  Scenario: A warning that the latest bulletin lists still expires
    Given NAVAREA I issues 41/26, expiring on 9 March, on 1 March
    And NAVAREA I issues its bulletin on 7 March
    And 41/26 is still in force
    When it is 10 March
    Then 41/26 is no longer in force

  @id:late-bulletin-lists-cancelled @req:9.3 @req:9.2.1
  Scenario: A bulletin that arrives after a newer cancellation does not undo it
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March, but the ship misses it
    And NAVAREA I issues 44/26, cancelling 41/26, on 8 March
    When the ship receives 43/26 on 9 March
    Then only 42/26 is in force

  @id:bulletin-expires @req:9.2.1 @req:9.3
  Scenario: When a bulletin expires, what it listed stays and what it ended stays ended
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues bulletin 44/26, listing 42/26 and itself, expiring on 14 March, on 7 March
    When it is 15 March
    Then only 42/26 is in force
    And 44/26 is no longer in force

  @id:bulletin-for-each-series @req:8.1.3 @req:9.2.1
  Scenario: Each series has its own latest bulletin
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA II issues 11/26 and 12/26 on 2 March
    And NAVAREA I issues bulletin 44/26, listing 42/26 and itself, on 6 March, but the ship misses it
    And NAVAREA II issues bulletin 14/26, listing 11/26 and itself, on 7 March
    When the ship receives 44/26 on 8 March
    Then only 42/26 and 11/26 are in force

  @id:bulletin-without-mrn @req:9.2.1 @req:8.7
  Scenario: A bulletin of a series that uses no MRN lists by number
    Given these series:
      | series    | MRN |
      | NAVAREA I | no  |
    And NAVAREA I issues 41/26 and 42/26 on 1 March
    When NAVAREA I issues bulletin 44/26, listing 42/26 and itself, on 7 March
    Then only 42/26 is in force

  @id:long-bulletin @req:9.2.1
  Scenario: A long bulletin is read to its end
    Given NAVAREA I issues 1/26 to 72/26 on 1 March
    When NAVAREA I issues bulletin 75/26, listing 2/26 to 35/26, 37/26 to 72/26 and itself, on 7 March
    Then only 2/26 to 35/26 and 37/26 to 72/26 are in force
