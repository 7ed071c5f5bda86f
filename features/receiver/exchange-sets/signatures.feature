@receiver @profile:ecdis @needs:exchange-set @req:9.5
Feature: Signatures
  Each dataset has its own signature, under a certificate that leads to the root that the ship was given.

  Background:
    Given NAVAREA I issues 41/26 to 43/26 on 1 March, but the ship misses them

  @id:unauthentic-among-good @open @req:9.2.1
  Scenario Outline: One dataset among good ones is <state>
    When the ship receives an exchange set on 2 March:
      | warning | state   |
      | 41/26   | sound   |
      | 42/26   | <state> |
      | 43/26   | sound   |
    Then 41/26 and 43/26 are loaded from the set
    And 42/26 is not shown as authentic

    Examples:
      | key      | state                              |
      | altered  | altered                            |
      | stranger | signed by a stranger               |
      | expired  | signed with an expired certificate |

  @id:unsigned-dataset @open
  Scenario: A dataset has no signature
    When the ship receives an exchange set on 2 March:
      | warning | state    |
      | 41/26   | unsigned |
    Then 41/26 is not shown as authentic

  @id:altered-then-sound @req:9.2.1
  Scenario: A dataset that was damaged on its way is loaded when it comes again intact
    Given the ship receives an exchange set on 2 March:
      | warning | state   |
      | 41/26   | altered |
    When the ship receives 41/26 again on 3 March
    Then 41/26 is loaded from the set

  @id:two-good-signers @req:12.2.2 @req:9.2.1
  Scenario: A distributor has signed a dataset after its producer
    When the ship receives an exchange set on 2 March:
      | warning | state                        |
      | 41/26   | also signed by a distributor |
      | 42/26   | sound                        |
    Then 41/26 and 42/26 are loaded from the set

  @id:short-signature-numbers @req:9.2.1
  Scenario: A number of a signature is shorter than the key
    DER drops the leading zeros of r and s. That happens by chance to one real signature in 256.

    When the ship receives an exchange set on 2 March:
      | warning | state                 |
      | 41/26   | signed with a short r |
      | 42/26   | signed with a short s |
    Then 41/26 and 42/26 are loaded from the set

  @id:certificate-without-usage @req:9.2.1
  Scenario: The signer's certificate states no key usage
    The commands of S-100 15-8.5 make such a certificate.

    When the ship receives an exchange set on 2 March:
      | warning | state                                          |
      | 41/26   | signed with a certificate that states no usage |
    Then 41/26 is loaded from the set

  @id:one-of-two-signers-expired @open @req:12.2.2
  Scenario: One of two signers has an expired certificate
    When the ship receives an exchange set on 2 March:
      | warning | state                                   |
      | 41/26   | also signed with an expired certificate |
    Then one reading of "several-signatures" holds:
      | reading | in force | not in force |
      | one     | 41/26    |              |
      | all     |          | 41/26        |

  @id:set-signed-under-coordinator @req:9.5 @req:9.2.1
  Scenario: The signer's certificate comes from a domain coordinator, which the root has certified
    S-100 15-4.5 allows such a chain. The catalogue lists the signer before its issuer.

    Given NAVAREA I issues 51/26 on 1 March, but the ship misses it
    When the ship receives an exchange set on 2 March:
      | warning | state                             |
      | 51/26   | signed under a domain coordinator |
    Then 51/26 is in force
