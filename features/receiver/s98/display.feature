@receiver @profile:s98 @provisional @needs:s-98 @needs:display
Feature: S-98: what an ECDIS shows
  A scenario that is tagged @since-s98-3 is of Edition 3.0.0 alone. The others are of 2.0.0 too.

  @id:s98-switch @req:S-98-6.1.1
  Scenario: The mariner switches the warnings off, and on again
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place           | labelled |
      | position 55N 3E | WRECK    |
    When the mariner switches S-124 off
    Then by S-98, 41/26 is not drawn
    When the mariner switches S-124 on
    Then by S-98, 41/26 is drawn again

  @id:s98-cancelled-listed @req:S-98-11.12.3
  Scenario: Warnings that have ended stay in the list for three months
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues 43/26, expiring on 3 March, on 1 March
    And NAVAREA I issues 44/26, cancelling 41/26, on 3 March
    And NAVAREA I issues bulletin 45/26, with no message on hand, on 4 March
    Then by S-98, 41/26 to 43/26 are marked as cancelled
    When it is 30 May
    Then by S-98, 41/26 to 43/26 are marked as cancelled

  @id:s98-short-view @since-s98-3 @req:S-98-11.12.1
  Scenario: The short view has the date, the topic and 64 characters
    Given NAVAREA I issues 41/26, about Drifting Hazards, dated 27 February at 12:00, on 1 March in these parts:
      | place           | saying                                                                                 |
      | position 55N 3E | SEVERAL CONTAINERS ARE ADRIFT AND PARTLY SUBMERGED NORTH OF THE BANK. KEEP WELL CLEAR. |
      | position 56N 3E | AN UNLIT BUOY IS ADRIFT TO THE SOUTH OF THE SEPARATION SCHEME AND IS SETTING EAST.     |
    And NAVAREA I issues 42/26, about Special Operations, on 2 March at 12:00
    Then by S-98, the short view of 41/26 and 42/26 is complete

  @id:s98-sort-by-class @since-s98-3 @req:S-98-11.12.1
  Scenario: The list is sorted by classification
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26 on 2 March
    And NAVAREA I issues 43/26 on 3 March
    And NAVAREA I issues 44/26 on 4 March
    When the mariner classifies 41/26 and 43/26 as off chart
    Then by S-98, the list is sorted by classification

  @id:s98-filter-by-kind @since-s98-3 @req:S-98-11.12.2
  Scenario: The mariner filters by type, producer, series and topic
    Given these series:
      | series | agency | name   | scope   |
      | North  | XX00   | NORTH  | coastal |
      | South  | XY00   | SOUTH  | coastal |
      | Port   | XX00   | HAVEN  | local   |
    And North issues 1/26, about Drifting Hazards, on 1 March
    And North issues 2/26, about Special Operations, on 1 March
    And South issues 3/26, about Special Operations, on 1 March
    And Port issues 4/26, about Drifting Hazards, on 1 March
    When the mariner filters by the type of North 1/26
    Then by S-98, the manual filter has only North 1/26, North 2/26 and South 3/26
    When the mariner filters by the producer of North 1/26
    Then by S-98, the manual filter has only North 1/26, North 2/26 and Port 4/26
    When the mariner filters by the series of North 1/26
    Then by S-98, the manual filter has only North 1/26 and North 2/26
    When the mariner filters by the topic of North 1/26
    Then by S-98, the manual filter has only North 1/26 and Port 4/26

  @id:s98-filter-by-time @since-s98-3 @needs:clock @req:S-98-11.12.2
  Scenario: The mariner filters by the dates of the hazard and of the warning
    Given NAVAREA I issues 41/26, active from 2 March to 8 March, expiring on 20 March, on 1 March
    And NAVAREA I issues 42/26, active from 10 March to 14 March, expiring on 15 March, on 1 March
    And NAVAREA I issues 43/26, active from 16 March to 24 March, expiring on 25 March, on 1 March
    When the mariner filters by hazards present on 12 March
    Then by S-98, the manual filter has only 42/26
    When the mariner filters by warnings valid on 18 March
    Then by S-98, the manual filter has only 41/26 and 43/26

  @id:s98-unplaced @since-s98-3 @should @req:S-98-11.12.2
  Scenario: A warning with no geometry meets a filter by distance
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place   |
      | nowhere |
    And the ship's position is 55N 3E
    When the mariner filters to 20 NM from the ship
    Then by S-98, 41/26 is classified as information

  @id:s98-pick-by-feature @since-s98-3 @req:S-98-14.1
  Scenario: The mariner picks a buoy that warnings refer to
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place           | feature                |
      | position 55N 3E | urn:mrn:iala:aton:xx:1 |
    And NAVAREA I issues 42/26 on 1 March in these parts:
      | place           | feature                                        |
      | position 56N 3E |                                                |
      | position 57N 3E | urn:mrn:iala:aton:xx:2; urn:mrn:iala:aton:xx:1 |
    And NAVAREA I issues 43/26 on 1 March in these parts:
      | place           | feature                 |
      | position 58N 3E | urn:mrn:iala:aton:xx:12 |
    When the mariner picks the chart feature "urn:mrn:iala:aton:xx:1"
    Then by S-98, the pick report has only 41/26 and 42/26
