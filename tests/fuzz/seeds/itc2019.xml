<?xml version="1.0" encoding="UTF-8"?>
<problem name="seed" nrDays="3" nrWeeks="2" slotsPerDay="288">
<optimization time="2" room="1" distribution="10" student="5"/>
<rooms><room id="1" capacity="9"><travel room="2" value="3"/></room>
<room id="2" capacity="9"><unavailable days="100" start="96" length="12" weeks="11"/></room></rooms>
<courses><course id="1"><config id="1">
<subpart id="1"><class id="1" limit="2"><room id="1" penalty="0"/><room id="2" penalty="4"/>
<time days="101" start="96" length="12" weeks="11" penalty="0"/><time days="010" start="120" length="24" weeks="10" penalty="2"/></class></subpart>
<subpart id="2"><class id="2" limit="1" parent="1" room="false"><time days="100" start="108" length="10" weeks="01" penalty="0"/></class>
<class id="3" limit="1" parent="1"><room id="2" penalty="0"/><time days="001" start="100" length="10" weeks="11" penalty="1"/></class></subpart>
</config></course></courses>
<distributions><distribution type="SameAttendees" required="true"><class id="1"/><class id="2"/></distribution>
<distribution type="MaxBlock(20,2)" penalty="3"><class id="1"/><class id="2"/><class id="3"/></distribution>
<distribution type="MinGap(6)" penalty="1"><class id="3"/><class id="1"/></distribution>
<distribution type="MaxDayLoad(15)" required="true"><class id="3"/><class id="1"/></distribution></distributions>
<students><student id="1"><course id="1"/></student><student id="2"><course id="1"/></student></students>
</problem>
