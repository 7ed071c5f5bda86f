@service @req:8.1.3
Feature: What a ship holds as it enters, stays, leaves and comes back
  Each scenario runs on every protocol. A service may end a warning by passing on its cancellation, by a bulletin, or by
  leaving it out of a complete reply.

  Background:
    Given NAVAREA I issues 41/26 and 42/26 on 1 March

  @id:service-enters
  Scenario: A ship that enters gets what is in force, and not what has ended
    Given NAVAREA I issues 43/26, expiring on 3 March, on 1 March
    And NAVAREA I issues 44/26, cancelling 41/26, on 2 March
    And Humber issues 41/26 on 2 March
    When the ship asks the service on 4 March
    Then the ship holds only NAVAREA I 42/26 and Humber 41/26

  @id:service-old-warning
  Scenario: A warning does not end by growing old
    When the ship asks the service on 1 June
    Then the ship holds only 41/26 and 42/26

  @id:service-stays @req:9.3
  Scenario: A ship that stays follows a new warning, a replacement and a cancellation
    Given the ship asks the service on 1 March
    When NAVAREA I issues 43/26 on 1 March
    And the ship asks the service on 1 March
    Then the ship holds only 41/26 to 43/26
    When NAVAREA I issues 44/26, replacing 41/26, on 1 March
    And NAVAREA I issues 45/26, cancelling 42/26, on 1 March
    And the ship asks the service on 1 March
    Then the ship holds only 43/26 and 44/26

  @id:service-short-absence @req:9.3
  Scenario: After a short absence, a ship learns of a cancellation that has itself expired
    Given the ship asks the service on 1 March at 10:00
    And NAVAREA I issues 43/26, cancelling 41/26, expiring at once, on 1 March at 10:05
    When the ship asks the service on 1 March at 10:20
    Then the ship holds only 42/26

  @id:service-long-absence @req:9.2.1
  Scenario: After a long absence, a ship drops what was cancelled weeks ago
    Given the ship asks the service on 1 March
    And the ship leaves the service on 1 March
    And NAVAREA I issues 43/26, cancelling 41/26, expiring on 9 March, on 2 March
    And NAVAREA I issues its bulletin on 13 March
    And NAVAREA I issues 45/26 on 15 March
    And NAVAREA I issues its bulletin on 20 March
    When the ship asks the service on 25 March
    Then the ship holds only 42/26 and 45/26

  @id:service-no-message-on-hand @req:8.1.4
  Scenario: A ship comes back to no message on hand
    Given the ship asks the service on 1 March
    And the ship leaves the service on 1 March
    And NAVAREA I issues 43/26, cancelling 41/26 and 42/26, expiring at once, on 2 March
    And NAVAREA I issues its bulletin on 6 March
    When the ship asks the service on 7 March
    Then the ship holds no warning

  @id:service-bulletin-ends @req:9.2.1
  Scenario: A warning that the bulletin omits ends for a ship that stays
    Given the ship asks the service on 1 March
    And NAVAREA I issues bulletin 44/26, listing 42/26 and itself, on 1 March
    When the ship asks the service on 1 March
    Then the ship holds only 42/26

  @id:service-reply-lost
  Scenario: A ship whose reply was lost starts afresh, and gets what was in it
    Given the ship asks the service on 1 March
    And NAVAREA I issues 43/26, replacing 41/26, on 1 March
    And the link fails as the service answers the ship on 1 March
    When the ship asks the service on 1 March
    Then the ship holds only 42/26 and 43/26

  @id:service-subscribes @needs:subscription @req:9.3
  Scenario: A subscriber is told of a new warning and of a cancellation
    Given the ship subscribes on 1 March
    When NAVAREA I issues 43/26 on 1 March
    Then the ship holds only 41/26 to 43/26
    When NAVAREA I issues 44/26, cancelling 41/26, on 1 March
    Then the ship holds only 42/26 and 43/26

  @id:service-subscriber-loses-link @needs:subscription
  Scenario: A subscriber that loses the link for a day catches up, and is told of what follows
    Given the ship subscribes on 1 March
    And the link fails on 1 March
    And NAVAREA I issues 43/26, replacing 41/26, on 1 March
    When the ship subscribes on 2 March
    And NAVAREA I issues 44/26 on 2 March
    Then the ship holds only 42/26 to 44/26
