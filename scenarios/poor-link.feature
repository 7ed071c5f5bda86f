@receiver @voyage
Feature: Voyage: a port approach on a poor link
  A model to copy. The places are real and the warnings are invented.

  @id:voyage-poor-link @req:8.1.3 @req:8.1.4 @req:9.2.1 @req:9.2.2 @req:9.3
  Scenario: Local, coastal and NAVAREA warnings come late, twice and out of order
    Given these series:
      | series    | agency | name             | scope   | MRN |
      | NAVAREA X | XX00   |                  |         |     |
      | Coast     | XX00   | SOUTH EAST COAST | coastal | no  |
      | Port      | XZ00   | PORT PHILLIP     | local   | no  |
    And the ship starts outside Port
    And NAVAREA X issues:
      | number | on          | in          | about                         | expiring     | received | saying                                                                                                               |
      | 88/26  | 1 September | Tasman Sea  | Scientific Instruments Change |              | yes      | TSUNAMI BUOY ADRIFT IN VICINITY 41-12.0S 155-48.0E.                                                                  |
      | 89/26  | 2 September | Bass Strait | Special Operations            | 25 September | no       | SEISMIC SURVEY IN AREA BOUNDED BY 38-40.0S 147-50.0E, 38-40.0S 148-40.0E, 39-10.0S 148-40.0E AND 39-10.0S 147-50.0E. |
    And Coast issues:
      | number | on          | in          | about                      | replacing | received | saying                                                          |
      | 301/26 | 3 September | Bass Strait | Drifting Hazards           |           | no       | UPTURNED HULL, 9 METRES, ADRIFT IN VICINITY 39-02.0S 145-10.0E. |
      | 302/26 | 3 September | Cape Otway  | Aids to Navigation Changes |           | yes      | LIGHT 38-51.4S 143-30.7E UNLIT.                                 |
      | 303/26 | 4 September | Bass Strait | Drifting Hazards           | 301/26    | no       | UPTURNED HULL ADRIFT IN VICINITY 39-08.0S 145-34.0E.            |
      | 304/26 | 5 September | Bass Strait | Drifting Hazards           | 303/26    | yes      | UPTURNED HULL ADRIFT IN VICINITY 39-15.0S 145-58.0E.            |
    Then only 88/26, 302/26 and 304/26 are in force

    When the ship receives 303/26, 301/26 and 302/26 in one delivery with a truncated file in the middle on 5 September
    Then only 88/26, 302/26 and 304/26 are in force

    When NAVAREA X issues its bulletin on 6 September
    And Coast issues its bulletin on 6 September, but the ship misses it
    Then 89/26 is reported missing

    When Port issues:
      | number | on          | in           | about                      | active                          | saying                                                                                     |
      | 17/26  | 6 September | Port Phillip | Works                      | from 7 September to 9 September | DREDGING ALONG LINE JOINING 38-19.2S 144-51.0E AND 38-19.8S 144-54.5E. PASS AT SLOW SPEED. |
      | 18/26  | 6 September | Port Phillip | Aids to Navigation Changes |                                 | REAR LEADING LIGHT 38-16.3S 144-39.7E RANGE REDUCED.                                       |
    And the ship enters Port on 7 September and receives the warnings in force, then the bulletin
    And the ship receives 89/26 and 89/26 on 7 September
    And Coast issues 306/26, cancelling 304/26, expiring at once, on 8 September
    And the ship receives 305/26 and 304/26 on 9 September
    And it is 11 September
    Then only 88/26, 89/26, 302/26, 17/26 and 18/26 are in force

    When Port issues 20/26, cancelling 17/26 and 18/26, expiring at once, on 12 September, but the ship misses it
    And Port issues its bulletin on 13 September
    Then no warning of Port is in force

    When the ship leaves Port on 14 September
    And it is 26 September
    Then only 88/26 and 302/26 are in force
