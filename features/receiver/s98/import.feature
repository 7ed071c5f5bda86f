@receiver @profile:s98 @provisional @needs:s-98 @needs:exchange-set @req:S-98-Appendix-B
Feature: S-98: what an ECDIS imports
  A scenario that is tagged @since-s98-3 is of Edition 3.0.0 alone. The others are of 2.0.0 too.

  @id:s98-unauthentic @req:S-98-19.4.3
  Scenario Outline: The first, a middle and the last dataset of a set are <state>
    Given NAVAREA I issues 41/26 to 45/26 on 1 March, but the ship misses them
    When the ship receives an exchange set on 2 March:
      | warning | state   |
      | 41/26   | <state> |
      | 42/26   | sound   |
      | 43/26   | <state> |
      | 44/26   | sound   |
      | 45/26   | <state> |
    Then by the S-98 rule "<rule>", 41/26, 43/26 and 45/26 are not installed
    And by S-98, the receiver reports a refusal
    And 42/26 and 44/26 are loaded from the set

    Examples:
      | key          | state                         | rule                    |
      | altered      | altered                       | unauthentic-not-applied |
      | stranger     | signed by a stranger          | unauthentic-not-applied |
      | first-wrong  | with a wrong first signature  | every-signature         |
      | second-wrong | with a wrong second signature | every-signature         |

  @id:s98-not-signed @req:S-98-19.4.3
  Scenario: Nothing vouches for a dataset
    Given NAVAREA I issues 41/26 to 43/26 on 1 March, but the ship misses them
    When the ship receives an exchange set on 2 March:
      | warning | state    |
      | 41/26   | unsigned |
    Then by S-98, the receiver reports a refusal
    When the ship receives an exchange set on 3 March:
      | warning | state                  |
      | 42/26   | sound                  |
      | 43/26   | present but not listed |
    Then by the S-98 rule "unauthentic-not-applied", 41/26 and 43/26 are not installed

  @id:s98-catalogue
  Scenario Outline: Sound datasets come with <fault>
    Given NAVAREA I issues 41/26 and 42/26 on 1 March, but the ship misses them
    When the ship receives an exchange set with <fault> on 2 March:
      | warning         |
      | 41/26 and 42/26 |
    Then by the S-98 rule "<rule>", 41/26 and 42/26 are not installed
    And by S-98, the receiver reports a refusal

    Examples:
      | key      | fault                              | rule                |
      | altered  | an altered catalogue               | catalogue-authentic |
      | unsigned | no CATALOG.SIGN                    | catalogue-authentic |
      | stranger | a catalogue signed by a stranger   | catalogue-authentic |
      | invalid  | a catalogue that breaks its schema | catalogue-valid     |

  @id:s98-several-roots
  Scenario: The ship holds the old root and the new
    Given the ship also trusts a second root
    And NAVAREA I issues 41/26 and 42/26 on 1 March, but the ship misses them
    When the ship receives an exchange set with a catalogue signed under the second root on 2 March:
      | warning | state                        |
      | 41/26   | signed under the second root |
    And the ship receives an exchange set on 2 March at 12:00:
      | warning | state |
      | 42/26   | sound |
    Then by the S-98 rule "several-roots", 41/26 and 42/26 are in force

  @id:s98-root-expired @needs:clock
  Scenario: The root was valid when the dataset was issued, and has expired when it arrives
    Given the ship also trusts a second root, valid until 5 March
    And NAVAREA I issues 41/26 and 42/26 on 1 March, but the ship misses them
    When the ship receives an exchange set on 8 March:
      | warning | state                        |
      | 41/26   | signed under the second root |
    And the ship receives an exchange set on 8 March at 12:00:
      | warning | state |
      | 42/26   | sound |
    Then by the S-98 rule "issuer-expired", 41/26 is refused or marked
    And 42/26 is loaded from the set

  @id:s98-coordinator
  Scenario: A domain coordinator stands between the root and the signer
    Given NAVAREA I issues 41/26 and 42/26 on 1 March, but the ship misses them
    When the ship receives an exchange set on 8 March:
      | warning | state                             |
      | 41/26   | signed under a domain coordinator |
    And the ship receives an exchange set on 8 March at 12:00:
      | warning | state                                                    |
      | 42/26   | signed under a domain coordinator that expired yesterday |
    Then by the S-98 rule "coordinator-chain", 41/26 is in force
    And by the S-98 rule "issuer-expired", 42/26 is refused or marked

  @id:s98-cancellation @since-s98-3
  Scenario Outline: A fileless cancellation has <key>
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    When the ship receives an exchange set on 3 March:
      | warning | state   |
      | 41/26   | <one>   |
    And the ship receives an exchange set on 4 March:
      | warning | state   |
      | 42/26   | <other> |
    Then by the S-98 rule "<rule>", 41/26 and 42/26 are in force
    And by S-98, the receiver reports a refusal

    Examples:
      | key                       | one                                | other                                   | rule                 |
      | another-signature         | cancelled with another signature   | cancelled by another producer           | cancellation-matches |
      | no-valid-countersignature | cancelled with no countersignature | cancelled with a wrong countersignature | cancellation-signed  |
