<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE problem SYSTEM "absent.dtd">
<problem name="small" nrDays="5" slotsPerDay="288" nrWeeks="2">
  <optimization time="2" room="3" distribution="5" student="7"/>
  <rooms>
    <room id="Hörsaal" capacity="50">
      <travel room="Lab" value="3"/>
    </room>
    <room id="Lab" capacity="2">
      <unavailable days="00001" start="96" length="24" weeks="01"/>
    </room>
  </rooms>
  <courses>
    <course id="Physics">
      <config id="1">
        <subpart id="lecture">
          <class id="P1" limit="2">
            <room id="Hörsaal" penalty="0"/>
            <time days="10100" start="96" length="12" weeks="11" penalty="0"/>
            <time days="10100" start="120" length="12" weeks="11" penalty="4"/>
          </class>
          <class id="P2" limit="1">
            <room id="Hörsaal" penalty="1"/>
            <room id="Lab" penalty="2"/>
            <time days="10000" start="102" length="12" weeks="11" penalty="0"/>
            <time days="01000" start="96" length="12" weeks="11" penalty="1"/>
          </class>
        </subpart>
        <subpart id="practical">
          <class id="P1a" limit="2" parent="P1">
            <room id="Lab" penalty="0"/>
            <time days="10000" start="110" length="12" weeks="10" penalty="0"/>
            <time days="00001" start="96" length="12" weeks="11" penalty="0"/>
          </class>
          <class id="P2a" limit="1" parent="P2">
            <room id="Lab" penalty="0"/>
            <time days="00010" start="96" length="12" weeks="11" penalty="0"/>
          </class>
        </subpart>
      </config>
      <config id="2">
        <subpart id="online">
          <class id="P3" limit="1" room="false">
            <time days="00010" start="200" length="12" weeks="11" penalty="0"/>
          </class>
        </subpart>
      </config>
    </course>
    <course id="Logic &amp; Sets">
      <config id="3">
        <subpart id="seminar">
          <class id="L1" limit="3" room="false">
            <time days="01000" start="100" length="12" weeks="01" penalty="0"/>
            <time days="00010" start="100" length="12" weeks="01" penalty="3"/>
          </class>
        </subpart>
      </config>
    </course>
  </courses>
  <distributions>
    <distribution type="DifferentDays" required="true">
      <class id="L1"/>
      <class id="P2a"/>
    </distribution>
    <distribution type="SameDays" penalty="2">
      <class id="P1"/>
      <class id="P2"/>
    </distribution>
  </distributions>
  <students>
    <student id="1">
      <course id="Physics"/>
    </student>
    <student id="2">
      <course id="Physics"/>
      <course id="Logic &amp; Sets"/>
    </student>
    <student id="3">
      <course id="Physics"/>
      <course id="Logic &amp; Sets"/>
    </student>
  </students>
</problem>
