@receiver @profile:ecdis @needs:exchange-set @req:9.5
Feature: The contents of an exchange set
  A set may hold many datasets, in any order. A fault in one file does not hide the warnings beside it.

  Background:
    Given NAVAREA I issues 41/26 to 43/26 on 1 March, but the ship misses them

  @id:set-of-several @req:9.2.1
  Scenario Outline: Every dataset of a set is loaded, in <key> order
    When the ship receives an exchange set on 2 March:
      | warning    |
      | <warnings> |
    Then 41/26 to 43/26 are loaded from the set

    Examples:
      | key     | warnings               |
      | rising  | 41/26, 42/26 and 43/26 |
      | falling | 43/26, 42/26 and 41/26 |

  @id:set-any-legal-catalogue @req:9.2.1 @req:9.3
  Scenario Outline: A set may come with <form>
    Given NAVAREA I issues 44/26 on 2 March, but the ship misses it
    And the ship receives an exchange set on 2 March at 18:00:
      | warning |
      | 44/26   |
    When the ship receives an exchange set with <form> on 3 March:
      | warning        |
      | 41/26 to 43/26 |
    Then 41/26 to 43/26 are loaded from the set
    When NAVAREA I issues 45/26, cancelling 41/26, on 4 March, but the ship misses it
    And NAVAREA I issues 46/26 on 4 March, but the ship misses it
    And the ship receives an exchange set with <form> on 5 March:
      | warning | state     |
      | 45/26   | sound     |
      | 41/26   | cancelled |
      | 46/26   | sound     |
    Then 46/26 is loaded from the set
    And 41/26 is not in force
    And 42/26 to 44/26 are still in force

    Examples:
      | key      | form                                         |
      | wrapped  | signatures and certificates in several lines |
      | least    | no optional elements in its entries          |
      | comments | descriptions and comments in its catalogue   |
      | prefixes | generated prefixes in its catalogue          |
      | older    | a catalogue as old as its newest dataset     |
      | same-id  | the identifier that each such set has        |
      | most     | many optional elements in its catalogue      |
      | status   | signatures that state their dataStatus       |
      | windows  | a byte order mark and CR LF in its catalogue |
      | folders  | each dataset in a folder of its own          |

  @id:set-renewed-key @req:9.2.1
  Scenario: A signer's certificate has the id that it had before its key was renewed
    When the ship receives an exchange set on 2 March:
      | warning | state                     |
      | 41/26   | signed with a renewed key |
    And the ship receives an exchange set on 3 March:
      | warning | state                     |
      | 42/26   | signed with a renewed key |
    Then 41/26 and 42/26 are loaded from the set

  @id:set-with-another-product @open @req:9.2.1
  Scenario: A dataset of another product stands between two warnings
    When the ship receives an exchange set on 2 March:
      | warning | state                              |
      | 41/26   | sound                              |
      | 42/26   | after a dataset of another product |
    Then one reading of "faulty-set" holds:
      | reading   | in force        | not in force    |
      | load-rest | 41/26 and 42/26 |                 |
      | reject    |                 | 41/26 and 42/26 |

  @id:set-with-compressed-dataset @open @req:9.2.1 @req:9.5
  Scenario: A plain dataset stands between two compressed ones
    PS 9.5 advises against compression, so a receiver need not unpack a dataset.

    When the ship receives an exchange set on 2 March:
      | warning | state      |
      | 41/26   | compressed |
      | 42/26   | sound      |
      | 43/26   | compressed |
    Then one reading of "compressed-dataset" holds:
      | reading | in force       | not in force    |
      | unpacks | 41/26 to 43/26 |                 |
      | skips   | 42/26          | 41/26 and 43/26 |
      | reject  |                | 41/26 to 43/26  |

  @id:set-with-warning-and-its-cancellation @req:9.3
  Scenario Outline: A warning and the dataset that cancels it come in one set, <key>
    Given NAVAREA I issues 44/26, cancelling 41/26, on 2 March, but the ship misses it
    When the ship receives an exchange set on 3 March:
      | warning    |
      | <warnings> |
    Then 41/26 is not in force
    And 42/26 is loaded from the set

    Examples:
      | key                | warnings               |
      | warning first      | 41/26, 42/26 and 44/26 |
      | cancellation first | 44/26, 42/26 and 41/26 |

  @id:set-with-bulletin @req:9.2.1
  Scenario Outline: A bulletin comes in one set with older and newer warnings, <key>
    Given NAVAREA I issues 44/26, cancelling 41/26, on 2 March, but the ship misses it
    And NAVAREA I issues its bulletin on 3 March, but the ship misses it
    And NAVAREA I issues 46/26 on 4 March, but the ship misses it
    When the ship receives an exchange set on 5 March:
      | warning    |
      | <warnings> |
    Then 41/26 is not in force
    And 42/26 and 46/26 are in force

    Examples:
      | key            | warnings                      |
      | bulletin first | 45/26, 41/26, 42/26 and 46/26 |
      | bulletin last  | 46/26, 42/26, 41/26 and 45/26 |

  @id:set-listed-file-absent @open @req:9.2.1
  Scenario: A listed file is absent
    When the ship receives an exchange set on 2 March:
      | warning | state             |
      | 41/26   | sound             |
      | 42/26   | listed but absent |
      | 43/26   | sound             |
    Then one reading of "faulty-set" holds:
      | reading   | in force        | not in force    |
      | load-rest | 41/26 and 43/26 |                 |
      | reject    |                 | 41/26 and 43/26 |
    And 42/26 is not in force

  @id:set-absent-file-cancels-nothing @req:9.3
  Scenario: An absent file is not taken for a fileless cancellation
    Given the ship receives 42/26 on 2 March
    When the ship receives an exchange set on 3 March:
      | warning | state             |
      | 42/26   | listed but absent |
    Then 42/26 is still in force

  @id:set-unlisted-file-present @open @req:9.2.1
  Scenario: A file that the catalogue does not list is present
    When the ship receives an exchange set on 2 March:
      | warning | state                  |
      | 41/26   | sound                  |
      | 42/26   | present but not listed |
    Then 42/26 is not shown as authentic
    And one reading of "faulty-set" holds:
      | reading   | in force | not in force |
      | load-rest | 41/26    |              |
      | reject    |          | 41/26        |

  @id:set-folder-in-lower-case @open @req:9.2.1
  Scenario: The medium has changed the letter case of a folder
    When the ship receives an exchange set with its dataset folder in lower case on 2 March:
      | warning |
      | 41/26   |
    Then one reading of "faulty-set" holds:
      | reading   | in force | not in force |
      | load-rest | 41/26    |              |
      | reject    |          | 41/26        |

  @id:set-version-as-tabled @open @should @req:12.2.2.4
  Scenario: An entry states the product version that the table of the PS prescribes
    When the ship receives an exchange set on 2 March:
      | warning | state            |
      | 41/26   | of version 1.0.0 |
    Then one reading of "catalogue-version" holds:
      | reading      | in force | not in force |
      | as-tabled    | 41/26    |              |
      | as-published |          | 41/26        |

  @id:set-extent-disagrees @open @req:9.3 @req:12.2.2
  Scenario Outline: The temporalExtent is <key>, and the warning still ends at its cancellationDate
    Given NAVAREA I issues 44/26, expiring on 5 March, on 2 March, but the ship misses it
    When the ship receives an exchange set on 3 March:
      | warning | state   |
      | 44/26   | <state> |
    Then one reading of "extent-disagrees" holds:
      | reading | in force | not in force |
      | dataset | 44/26    |              |
      | reject  |          | 44/26        |
    When it is 5 March at 18:00
    Then 44/26 is not in force

    Examples:
      | key    | state                              |
      | absent | with no temporalExtent             |
      | longer | with a temporalExtent a day longer |
