@receiver
Feature: The five types of dataset
  PS 8.1.2 names five types. Each works alike in a local, coastal, sub-area and NAVAREA series.

  @id:new-dataset @req:8.1.2 @req:9.2.1
  Scenario Outline: A new <scope> warning is in force
    When <series> issues 41/26 on 1 March
    Then 41/26 is in force

    Examples:
      | scope    | series       |
      | local    | Local HBR    |
      | coastal  | Coastal WZ   |
      | sub-area | Sub-area BAL |
      | navarea  | NAVAREA I    |

  @id:new-self-cancelling @req:8.1.2 @req:9.3
  Scenario Outline: A self-cancelling <scope> warning is in force until its date
    When <series> issues 41/26, expiring on 5 March at 12:00, on 1 March
    Then 41/26 is in force
    When it is 6 March
    Then 41/26 is no longer in force

    Examples:
      | scope    | series       |
      | local    | Local HBR    |
      | coastal  | Coastal WZ   |
      | sub-area | Sub-area BAL |
      | navarea  | NAVAREA I    |

  @id:new-with-cancellation @req:8.1.2 @req:9.3 @req:9.4
  Scenario Outline: A <scope> warning with a cancellation takes the place of the one it cancels
    Given <series> issues 41/26 and 42/26 on 1 March
    When <series> issues 43/26, replacing 41/26, on 3 March
    Then 42/26 and 43/26 are in force
    And 41/26 is no longer in force

    Examples:
      | scope    | series       |
      | local    | Local HBR    |
      | coastal  | Coastal WZ   |
      | sub-area | Sub-area BAL |
      | navarea  | NAVAREA I    |

  @id:new-with-cancellation-self-cancelling @req:8.1.2 @req:9.3
  Scenario Outline: A self-cancelling <scope> replacement ends, and what it cancelled stays ended
    Given <series> issues 41/26 and 42/26 on 1 March
    When <series> issues 43/26, replacing 41/26, expiring on 5 March at 12:00, on 3 March
    Then only 42/26 and 43/26 are in force
    When it is 6 March
    Then only 42/26 is in force

    Examples:
      | scope    | series       |
      | local    | Local HBR    |
      | coastal  | Coastal WZ   |
      | sub-area | Sub-area BAL |
      | navarea  | NAVAREA I    |

  @id:in-force-bulletin @req:8.1.2 @req:8.1.3 @req:9.2.1
  Scenario Outline: A <scope> bulletin keeps what it lists and ends what it omits
    The warningType of a bulletin is not that of the warnings in its series.

    Given <series> issues 41/26 to 43/26 on 1 March
    When <series> issues bulletin 45/26, listing 41/26, 43/26 and itself, on 7 March
    Then 41/26 and 43/26 are in force
    And 42/26 is no longer in force

    Examples:
      | scope    | series       |
      | local    | Local HBR    |
      | coastal  | Coastal WZ   |
      | sub-area | Sub-area BAL |
      | navarea  | NAVAREA I    |

  @id:any-geometry @req:4.2 @req:9.2.1
  Scenario Outline: A warning with <geometry> is in force
    When NAVAREA I issues 41/26, saying "<text>", on 1 March
    Then 41/26 is in force

    Examples:
      | geometry    | text                                                                                                |
      | a point     | MINE SIGHTED IN 56-10.0N 003-20.0E.                                                                 |
      | two points  | OBSTRUCTIONS IN 56-10.0N 003-20.0E AND 56-12.0N 003-25.0E.                                          |
      | a line      | TOW OF 2000 METRES ALONG TRACK JOINING 56-10.0N 003-20.0E AND 57-00.0N 002-10.0E.                   |
      | an area     | HAZARDOUS OPERATIONS IN AREA BOUNDED BY 56-10.0N 003-20.0E, 56-30.0N 003-20.0E, 56-20.0N 003-50.0E. |
      | a circle    | KEEP CLEAR WITHIN 2 MILES OF 56-10.0N 003-20.0E.                                                    |
      | no geometry | SATELLITE POSITIONING MAY BE UNRELIABLE THROUGHOUT THE AREA.                                        |

  @id:text-beyond-ascii @req:8.4 @req:9.2.1
  Scenario: Letters beyond ASCII and XML's own characters do not upset a receiver
    Given these series:
      | series   | name            |
      | Færøerne | Færøerne & Ríða |
    When Færøerne issues 41/26, saying "TÓRSHAVN: DEPTH <5 METRES & SHOALING IN 62-00.2N 006-45.5W.", on 1 March
    Then 41/26 is in force
    When Færøerne issues 42/26, cancelling 41/26, on 2 March
    Then 41/26 is no longer in force

  @id:large-numbers @req:8.7
  Scenario: Numbers of one digit and of five are told apart
    Given Local HBR issues 1/26, 10/26, 100/26 and 10001/26 on 1 March
    When Local HBR issues 10002/26, cancelling 1/26, on 2 March
    Then only 10/26, 100/26 and 10001/26 are in force

  @id:any-legal-spelling @req:8.1.1 @req:9.2.1 @req:9.3 @edition:2.0.0
  Scenario Outline: Warnings, cancellations and bulletins may be written with <spelling>
    When NAVAREA I issues 41/26 to 43/26, written with <spelling>, on 1 March
    Then 41/26 to 43/26 are in force
    When NAVAREA I issues 44/26, cancelling 41/26, written with <spelling>, on 2 March
    Then only 42/26 and 43/26 are in force
    When NAVAREA I issues bulletin 45/26, listing 42/26 and itself, written with <spelling>, on 7 March
    Then only 42/26 is in force
    When NAVAREA I issues bulletin 46/26, with no message on hand, written with <spelling>, on 14 March
    Then 42/26 is no longer in force

    Examples:
      | key                  | spelling                                 |
      | prefix               | a prefix for S-124                       |
      | generated-prefixes   | generated prefixes                       |
      | local-namespaces     | namespaces declared where they are used  |
      | no-declaration       | no XML declaration                       |
      | byte-order-mark      | a byte-order mark                        |
      | crlf                 | Windows line endings                     |
      | one-line             | no space between elements                |
      | single-quotes        | single quotes                            |
      | comments             | comments and processing instructions     |
      | cdata                | CDATA sections                           |
      | character-references | character references                     |
      | end-tags             | end tags on empty elements               |
      | coordinate-space     | line breaks and tabs between coordinates |
      | exponents            | exponents in coordinates                 |
      | numeric-booleans     | 1 and 0 for true and false               |
      | zero-offset          | +00:00 for Z                             |
      | member-order         | the members in reverse order             |
      | one-way-links        | links in one direction only              |
      | srs-on-geometry      | the reference system on each geometry    |
