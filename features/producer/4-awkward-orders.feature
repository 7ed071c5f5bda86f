@producer
Feature: A producer issues awkward orders as they are given
  A failure quotes the text, the place or the time that did not come back.

  @id:producer-topics @req:4.5
  Scenario: A warning of each general type
    When NAVAREA I is asked to issue:
      | warning | on      | about                                                    | saying                             |
      | 1       | 1 March | Aquaculture and Fishing Installations                    | FISH FARM ESTABLISHED.             |
      | 2       | 1 March | ECDIS Operating Anomalies including Official Data Issues | SOME ECDIS DO NOT SHOW ALL SHOALS. |
      | 3       | 1 March | Health Advisories                                        | CHOLERA REPORTED IN PORT.          |
      | 4       | 1 March | Ice Information                                          | ICEBERGS REPORTED.                 |
      | 5       | 1 March | Dangerous Natural Phenomena                              | VOLCANIC ACTIVITY.                 |
      | 6       | 1 March | Offshore Infrastructure                                  | PLATFORM ESTABLISHED.              |
      | 7       | 1 March | Piracy or Robbery                                        | VESSEL BOARDED.                    |
      | 8       | 1 March | Communication or Broadcast Service Change                | NAVTEX OFF AIR.                    |
      | 9       | 1 March | Routeing Change                                          | TRAFFIC LANE CLOSED.               |
      | 10      | 1 March | Scientific Instruments Change                            | CURRENT METER MOORED.              |
      | 11      | 1 March | Security Requirement Change                              | SECURITY LEVEL RAISED.             |
      | 12      | 1 March | Rig List                                                 | RIG ALPHA HAS MOVED.               |
    Then a ship that got it all has "1" to "12" in force

  @id:producer-hemispheres @req:6.2 @req:8.2 @req:8.8
  Scenario: Positions in each hemisphere, next to 0° and 180°, and near the poles
    When NAVAREA I is asked to issue:
      | warning | on      | saying                             | marking                                                            |
      | 1       | 1 March | NORTH AND WEST.                    | position 47.1234567N 124.7654321W; line 47N 125W, 48N 126W         |
      | 2       | 1 March | SOUTH AND EAST.                    | area 34S 151E, 34S 152E, 35S 151.5E; circle of 3 NM about 36S 153E |
      | 3       | 1 March | SOUTH AND WEST.                    | area 56S 68W, 56S 67W, 57S 67.5W; circle of 3 NM about 58S 69W     |
      | 4       | 1 March | ROUND ZERO.                        | area 0.5N 0.5W, 0.5N 0.5E, 0.5S 0.5E, 0.5S 0.5W                    |
      | 5       | 1 March | NEXT TO ZERO.                      | position 0.0005S 0.0005W; position 0.0009N 0.0009E                 |
      | 6       | 1 March | AT ZERO.                           | position 0N 0E                                                     |
      | 7       | 1 March | ON THE EQUATOR AND THE MERIDIAN.   | line 0N 5E, 5N 0E; position 0N 20W; position 51N 0E                |
      | 8       | 1 March | UP TO THE DATE LINE FROM THE WEST. | area 17S 179E, 16S 179E, 16S 180E, 17S 180E                        |
      | 9       | 1 March | UP TO THE DATE LINE FROM THE EAST. | line 51N 180W, 52N 179.5W                                          |
      | 10      | 1 March | NEAR THE NORTH POLE.               | line 86N 30E, 89.5N 60E; circle of 5 NM about 85.5N 100W           |
      | 11      | 1 March | NEAR ANTARCTICA.                   | area 77S 170W, 77S 165W, 78.5S 168W                                |
      | 12      | 1 March | MINUTES THAT ROUND UP.             | position 54.9999999N 2.9999999W; position 55.05N 3.0083333E        |
      | 13      | 1 March | ACROSS AN OCEAN.                   | line 60S 100W, 61S 0E, 60S 100E                                    |
    Then a ship that got it all has "1" to "13" in force

  @id:producer-shapes @req:8.8
  Scenario: Several holes, several figures of each kind, and very small and very large ones
    When NAVAREA I is asked to issue:
      | warning | on      | saying                | marking                                                                                                                                |
      | 1       | 1 March | THREE HOLES.          | area 50N 1E, 59N 1E, 59N 9E, 50N 9E less area 51N 2E, 52N 2E, 51N 3E less area 53N 4E, 54N 4E, 53N 5E less area 55N 6E, 56N 6E, 55N 7E |
      | 2       | 1 March | A HOLE IN THE SECOND. | area 40S 9W, 41S 9W, 41S 8W; area 50S 1W, 59S 1W, 59S 9W, 50S 9W less area 51S 2W, 52S 2W, 51S 3W                                      |
      | 3       | 1 March | EACH KIND.            | position 55N 1E; line 55N 2E, 56N 2E; circle of 2 NM about 55N 3E; area 55N 4E, 56N 4E, 55N 5E                                         |
      | 4       | 1 March | EACH KIND AGAIN.      | area 55N 4E, 56N 4E, 55N 5E; circle of 2 NM about 55N 3E; line 55N 2E, 56N 2E; position 55N 1E                                         |
      | 5       | 1 March | THREE LINES.          | line 55N 1E, 56N 1E; line 55N 2E, 56N 2E; line 55N 3E, 56N 3E                                                                          |
      | 6       | 1 March | THREE CIRCLES.        | circle of 1 NM about 55N 1E; circle of 5 NM about 55N 2E; circle of 2 NM about 55N 3E                                                  |
      | 7       | 1 March | TWO THAT OVERLAP.     | area 55N 1E, 57N 1E, 55N 3E; area 55.5N 1.5E, 58N 2E, 55.5N 4E                                                                         |
      | 8       | 1 March | A TRACK THAT CLOSES.  | line 55N 1E, 56N 1E, 56N 2E, 55N 1E                                                                                                    |
      | 9       | 1 March | A SMALL CIRCLE.       | circle of 0.27 NM about 55N 3E                                                                                                         |
      | 10      | 1 March | A LARGE CIRCLE.       | circle of 120 NM about 30N 40W                                                                                                         |
      | 11      | 1 March | A SMALL AREA.         | area 55.001N 3.001E, 55.004N 3.001E, 55.001N 3.004E                                                                                    |
    Then a ship that got it all has "1" to "11" in force

  @id:producer-figures-that-share @req:8.8
  Scenario: Figures that share a position
    When NAVAREA I is asked to issue:
      | warning | on      | saying          | marking                                                    |
      | 1       | 1 March | A GUARDED BUOY. | position 55N 3E; circle of 2 NM about 55N 3E               |
      | 2       | 1 March | TWO RINGS.      | circle of 1 NM about 55N 3E; circle of 5 NM about 55N 3E   |
      | 3       | 1 March | FROM ONE PLACE. | position 55N 3E; line 55N 3E, 56N 3E; line 55N 3E, 55N 4E  |
      | 4       | 1 March | ONE CORNER.     | area 55N 3E, 56N 3E, 55N 4E; area 55N 3E, 54N 3E, 55N 2E   |
      | 5       | 1 March | TO ONE PLACE.   | line 56N 3E, 55N 3E; line 55N 4E, 55N 3E; position 55N 3E  |
    Then a ship that got it all has "1" to "5" in force

  @id:producer-characters @req:8.4 @req:4.3
  Scenario: Texts and names of waters with characters that trouble XML, SQL, JSON and format strings
    When NAVAREA I is asked to issue:
      | warning | on      | in                  | saying                                         |
      | 1       | 1 March | X                   | X                                              |
      | 2       | 1 March | Tyne & Wear <North> | SEE [NOTE [1]]> AND <KEEP CLEAR> <!-- NOW -->. |
      | 3       | 1 March | R&amp;D Range       | R&amp;D &lt;2&gt; &#65;.                       |
      | 4       | 1 March | St Mary's "Road"    | ST MARY'S ROAD'; -- TUG "ANNA" C:\\N.          |
      | 5       | 1 March | North/South, 50%    | 50% %S %20 {0} ${A} $1 A_B A+B \| #.           |
      | 6       | 1 March | Open Sea            | 1. FIRST.\n2. SECOND.\n\n3.	THIRD.             |
      | 7       | 1 March | Белое море          | ŁÓDŹ ŒUVRE € “Š” – БУЙ 5° M² №.                |
      | 8       | 1 March | 東京湾                 | ブイ 부산 البحر Q̇.                                |
      | 9       | 1 March | 𠮷 Bay               | VESSEL 𠮷 🚢 葛󠄀 ADRIFT.                          |
    Then a ship that got it all has "1" to "9" in force

  @id:producer-language-order @req:4.4 @req:8.4 @needs:languages @should
  Scenario: English comes first, between other languages, and last
    When NAVAREA I is asked to issue:
      | warning | on      | saying in ara | saying in deu | saying           | saying in fra     | saying in zho |
      | 1       | 1 March |               |               | WRECK.           | ÉPAVE & <DÉBRIS>. | 沉船。           |
      | 2       | 1 March | حطام.         | WRACK.        | WRECK.           | ÉPAVE.            | 𠮷沉船。          |
      | 3       | 1 March |               | WRACK.        | WRECK.           |                   |               |
      | 4       | 1 March |               | DGPS.         | DGPS.            | DGPS.             |               |
      | 5       | 1 March |               |               | ONLY IN ENGLISH. |                   |               |
    Then a ship that got it all has "1" to "5" in force

  @id:producer-large @req:8.4 @req:8.8 @req:9.6
  Scenario Outline: A warning of <what>
    Past the largest real warning, a producer that issues nothing is only warned. One that loses a part of it fails.

    When NAVAREA I is asked to issue:
      | warning | on      | saying   | length   | marking   |
      | large   | 1 March | HAZARDS. | <length> | <marking> |
    Then a ship that got it all has "large" in force

    Examples:
      | key          | what                     | length | marking                |
      | text         | 300 characters           | 300    |                        |
      | long-text    | 2,100 characters         | 2100   |                        |
      | longest-text | 17,000 characters        | 17000  |                        |
      | points       | 70 points                |        | 70 positions           |
      | most-points  | 150 points               |        | 150 positions          |
      | line         | a line of 70 vertices    |        | line of 70 positions   |
      | longest-line | a line of 1,100 vertices |        | line of 1100 positions |

  @id:producer-far-expiry @req:9.3 @req:12.2.2
  Scenario: Expiries at the edges of days, years and clock types
    When NAVAREA I is asked to issue:
      | warning | on      | expiring                  |
      | 1       | 1 March | 2 March at 00:00          |
      | 2       | 1 March | 4 March at 12:05          |
      | 3       | 1 March | 29 March at 02:30         |
      | 4       | 1 March | 31 December 2026 at 23:59 |
      | 5       | 1 March | 29 February 2028 at 00:30 |
      | 6       | 1 March | 19 January 2038 at 03:15  |
      | 7       | 1 March | 8 February 2106           |
      | 8       | 1 March | 1 January 2263            |
    Then a ship that got it all has "1" to "8" in force

  @id:producer-edge-of-time @req:6.2.2 @req:1.4.2 @needs:clock
  Scenario: Warnings are issued in summer, at the edges of years, on a leap day and after 2038
    When NAVAREA I is asked to issue:
      | warning          | on                           | expiring                |
      | summer           | 9 August 2026 at 12:00       | 10 August 2026 at 00:30 |
      | last second      | 31 December 2026 at 23:59:59 | 1 January 2027 at 12:00 |
      | first second     | 1 January 2027 at 00:00      | 2 January 2027          |
      | leap day         | 29 February 2028 at 13:08    | 1 March 2028            |
      | day 366          | 31 December 2028 at 18:00    | 1 January 2029          |
      | next year's week | 31 December 2029 at 09:00    | 1 January 2030          |
      | 2038             | 20 January 2038              |                         |
    Then a ship that got it all has "2038" in force

  @id:producer-series-name @req:1.4.2 @req:9.7 @req:9.3
  Scenario: The name of a series has characters that trouble XML and file names
    Given these series:
      | series | name                                                                    | scope   |
      | Island | L'Île & "Ø"/N\\_5% 海𠮷, A NAME OF MORE THAN SIXTY-FOUR CHARACTERS IN ALL | navarea |
    When Island is asked to issue "wreck" and "buoy" on 1 March
    And Island is asked to cancel "wreck" on 2 March
    Then a ship that got it all has "buoy" in force

  @id:producer-unplaced-replacement @req:9.3 @req:9.4
  Scenario: A replacement has a text and no position, and the next has a position again
    When NAVAREA I is asked to issue:
      | warning | on      | saying                               | expiring | replacing |
      | first   | 1 March | GNSS SPOOFING IN 55-30.0N 002-00.0E. | 20 March |           |
      | second  | 2 March | GNSS SPOOFING THROUGHOUT THE AREA.   |          | first     |
    And NAVAREA I is asked to replace "second" by "third" on 3 March
    Then a ship that got it all has "third" in force

  @id:producer-same-content @req:8.7 @req:9.4
  Scenario: Two warnings say the same, and one of them is cancelled
    When NAVAREA I is asked to issue:
      | warning | on               | about | saying              |
      | first   | 1 March at 09:00 | Works | DIVING IN PROGRESS. |
      | second  | 1 March at 09:00 | Works | DIVING IN PROGRESS. |
    And NAVAREA I is asked to cancel "second" on 2 March
    Then a ship that got it all has "first" in force

  @id:producer-long-cancellation @req:9.3 @req:8.7
  Scenario: One order cancels eleven warnings, whose numbers begin and end those that stay
    Given NAVAREA I is asked to issue "1" to "14" on 1 March
    When NAVAREA I is asked to cancel "13", "1" to "9" and "12" on 2 March
    Then a ship that got it all has "10", "11" and "14" in force

  @id:producer-long-bulletin @req:8.1.2 @req:8.1.3 @req:9.3 @needs:bulletins
  Scenario: A bulletin lists over a hundred warnings, and one order then cancels sixty-two
    Real bulletins have up to 183 entries, and real cancellations up to 62.

    Given NAVAREA I is asked to issue "1" to "104" on 1 March
    And NAVAREA I is asked to cancel "1" and "10" on 2 March
    And NAVAREA I is asked for its bulletin on 7 March
    When NAVAREA I is asked to cancel "41" to "102" on 8 March
    Then a ship that got it all has "2" to "9", "11" to "40", "103" and "104" in force

  @id:producer-bulletin-of-old @req:8.1.2 @req:8.1.3 @needs:bulletins @needs:clock
  Scenario: A bulletin lists warnings of three years and of every kind
    Given NAVAREA I is asked to issue:
      | warning    | on           | about             | saying                       | expiring              |
      | old        | 1 March 2026 | Piracy or Robbery | ATTACKS THROUGHOUT THE AREA. |                       |
      | far off    | 1 March 2027 | Rig List          | RIG IN 55-30.0N 002-00.0E.   | 1 March 2040          |
      | just ended | 1 March 2028 | Works             | DIVING.                      | 7 March 2028 at 08:00 |
      | ends today | 1 March 2028 | Works             | DREDGING.                    | 7 March 2028 at 10:00 |
    When NAVAREA I is asked for its bulletin on 7 March 2028
    Then a ship that got it all has "old", "far off" and "ends today" in force

  @id:producer-one-name-two-scopes @req:1.4.2 @req:8.1.3 @req:8.1.4 @needs:bulletins
  Scenario: A coastal series has no message on hand, and the local series of the same name lists its warning
    Each bulletin is held to what is in force in its own series.

    Given these series:
      | series  | name | scope   |
      | Coastal | W    | coastal |
      | Local   | W    | local   |
    And Local is asked to issue "buoy" on 1 March
    And Coastal is asked to issue "wreck" on 1 March
    And Coastal is asked to cancel "wreck" on 2 March
    When Coastal is asked for its bulletin on 7 March
    And Local is asked for its bulletin on 7 March

  @id:producer-every-scope @req:1.4.2 @req:8.1.2 @req:8.1.4 @needs:bulletins
  Scenario: Series of three scopes are active at once, and each has both kinds of bulletin
    Given Sub-area Baltic is asked for its bulletin on 1 March
    And Sub-area Baltic is asked to issue "wreck" on 2 March
    And NAVAREA I is asked to issue "firing" on 2 March
    And Humber Coast is asked to issue "buoy" on 2 March
    When Sub-area Baltic is asked for its bulletin on 7 March
    And Humber Coast is asked for its bulletin on 7 March
    Then a ship that got it all has "wreck", "firing" and "buoy" in force

  @id:producer-ends-several-years @req:9.3 @req:8.7 @needs:clock
  Scenario: One order cancels, and one replaces, warnings of three years that share their numbers
    Given NAVAREA I is asked to issue "a1" to "a3" on 1 March 2026
    And NAVAREA I is asked to issue "b1" to "b3" on 1 March 2027
    And NAVAREA I is asked to issue "c1" to "c3" on 1 March 2028
    When NAVAREA I is asked to cancel "b1", "a1" and "c2" on 2 March 2028
    And NAVAREA I is asked to replace "c3" and "a2" by "merged" on 3 March 2028
    Then a ship that got it all has "a3", "b2", "b3", "c1" and "merged" in force

  @id:producer-replaces-all-content @req:9.4 @req:9.3 @req:4.5 @req:8.8
  Scenario: A replacement takes nothing over from its target, nor a new warning from the one before
    When NAVAREA I is asked to issue:
      | warning | on      | about            | in           | saying        | marking                                                                  | expiring             | replacing |
      | first   | 1 March | Works            | Dover Strait | DIVING.       | area 50N 1E, 52N 1E, 50N 3E less area 50.2N 1.2E, 50.5N 1.2E, 50.2N 1.5E | 20 March at 10:15:30 |           |
      | second  | 2 March | Drifting Hazards | Thames       | BARGE ADRIFT. | circle of 2 NM about 51.5N 1.5E; position 51N 2E                         |                      | first     |
      | third   | 3 March | Drifting Hazards | Thames       | BARGE ADRIFT. | circle of 2 NM about 51.5N 1.5E; position 51N 2E                         | 10 March             | second    |
      | fourth  | 3 March | Ice Information  | Skagerrak    | Ice reported. |                                                                          |                      |           |
    Then a ship that got it all has "third" and "fourth" in force

  @id:producer-replacement-outlives-target @req:9.4 @req:8.1.3 @needs:clock
  Scenario: A replacement with no expiry outlives the date of its target
    When NAVAREA I is asked to issue:
      | warning  | on      | expiring | replacing |
      | short    | 1 March | 5 March  |           |
      | extended | 2 March |          | short     |
    And it is 7 March
    Then a ship that got it all has "extended" in force

  @id:producer-bulletin-after-chains @req:8.1.3 @req:8.1.2 @req:8.1.4 @req:9.3 @needs:bulletins @needs:clock
  Scenario: Bulletins follow ended replacements, the turn of the year, and each other
    Given NAVAREA I is asked to issue:
      | warning   | on             | expiring      | replacing |
      | old       | 1 March 2026   |               |           |
      | first     | 1 March 2026   |               |           |
      | second    | 1 March 2026   | 20 March 2027 |           |
      | expired   | 2 March 2026   | 3 March 2026  | first     |
      | cancelled | 2 March 2026   |               | second    |
      | new       | 1 January 2027 |               |           |
    And NAVAREA I is asked to cancel "cancelled" on 2 January 2027
    When NAVAREA I is asked for its bulletin on 3 January 2027
    And NAVAREA I is asked for its bulletin on 3 January 2027
    Then a ship that got it all has "old" and "new" in force
    When NAVAREA I is asked to cancel "old" and "new" on 4 January 2027
    And NAVAREA I is asked for its bulletin on 4 January 2027
    And NAVAREA I is asked to issue "next" on 5 January 2027
    And NAVAREA I is asked for its bulletin on 5 January 2027
    Then a ship that got it all has "next" in force
