@receiver
Feature: A short course
  Many rules in few deliveries, for equipment that is fed and read by hand.

  @id:short-course @req:8.1.2 @req:8.1.3 @req:8.1.4 @req:8.7 @req:9.2.1 @req:9.3 @edition:2.0.0
  Scenario: A winter in two regions, with each way in which a warning ends
    Given NAVAREA II issues 43/25 on 30 December 2025
    And NAVAREA I issues 41/26, active from 1 March 2026 to 2 March 2026, on 1 March 2026
    And NAVAREA I issues 42/26, expiring on 5 March at 12:00, on 1 March
    Then only 43/25, 41/26 and 42/26 are in force

    When NAVAREA I issues 43/26, referring to 41/26, on 2 March
    And NAVAREA II issues 43/26 on 2 March
    And NAVAREA II issues 60/26, cancelling 43/26, expiring on 3 March at 10:00, on 3 March
    And the ship receives NAVAREA I 41/26 and NAVAREA II 43/26 in one delivery on 4 March
    And it is 5 March at 11:00
    Then only NAVAREA I 41/26, 42/26, 43/26 and NAVAREA II 43/25 are in force

    When NAVAREA I issues 44/26 on 5 March at 13:00
    And NAVAREA II issues 61/26 on 5 March at 13:10
    Then only NAVAREA I 41/26, 43/26, 44/26, NAVAREA II 43/25 and 61/26 are in force

    When NAVAREA I issues 45/26, cancelling 43/26, expiring on 6 March at 10:00, on 6 March, but the ship misses it
    And NAVAREA I issues its bulletin on 7 March, but the ship misses it
    And NAVAREA I issues 47/26 on 8 March
    And the ship receives 46/26 on 9 March
    Then only NAVAREA I 41/26, 44/26, 47/26, NAVAREA II 43/25 and 61/26 are in force

    When NAVAREA I issues its bulletin on 10 March, but the ship misses it
    And NAVAREA I issues 49/26, cancelling 41/26, 44/26 and 47/26, expiring on 12 March at 10:00, on 12 March, but the ship misses it
    And NAVAREA I issues its bulletin on 14 March
    And the ship receives 48/26 on 15 March
    Then only 43/25 and 61/26 are in force
