<problem name="made" slotsPerDay="288" nrDays="4" nrWeeks="3"><optimization time="2" room="3" distribution="5" student="7" /><rooms><room id="r0" capacity="10"><travel room="r1" value="1" /><travel room="r2" value="1" /><travel room="r3" value="3" /><travel room="r4" value="8" /><travel room="r5" value="0" /><travel room="r6" value="0" /><travel room="r7" value="8" /><travel room="r8" value="3" /><travel room="r9" value="1" /><unavailable days="0100" weeks="010" start="130" length="22" /></room><room id="r1" capacity="10"><travel room="r2" value="8" /><travel room="r3" value="8" /><travel room="r4" value="1" /><travel room="r5" value="1" /><travel room="r6" value="1" /><travel room="r7" value="8" /><travel room="r8" value="0" /><travel room="r9" value="0" /><unavailable days="0100" weeks="011" start="98" length="10" /></room><room id="r2" capacity="10"><travel room="r3" value="0" /><travel room="r4" value="3" /><travel room="r5" value="8" /><travel room="r6" value="8" /><travel room="r7" value="8" /><travel room="r8" value="8" /><travel room="r9" value="8" /><unavailable days="0100" weeks="101" start="102" length="4" /></room><room id="r3" capacity="10"><travel room="r4" value="1" /><travel room="r5" value="8" /><travel room="r6" value="1" /><travel room="r7" value="3" /><travel room="r8" value="8" /><travel room="r9" value="3" /><unavailable days="0001" weeks="011" start="120" length="22" /></room><room id="r4" capacity="10"><travel room="r5" value="3" /><travel room="r6" value="8" /><travel room="r7" value="1" /><travel room="r8" value="3" /><travel room="r9" value="0" /><unavailable days="0010" weeks="011" start="138" length="-2" /></room><room id="r5" capacity="10"><travel room="r6" value="1" /><travel room="r7" value="3" /><travel room="r8" value="0" /><travel room="r9" value="1" /><unavailable days="0111" weeks="011" start="112" length="10" /></room><room id="r6" capacity="10"><travel room="r7" value="0" /><travel room="r8" value="0" /><travel room="r9" value="8" /><unavailable days="0111" weeks="010" start="100" length="10" /></room><room id="r7" capacity="10"><travel room="r8" value="0" /><travel room="r9" value="8" /><unavailable days="0100" weeks="111" start="114" length="22" /></room><room id="r8" capacity="10"><travel room="r9" value="8" /><unavailable days="1000" weeks="111" start="134" length="22" /></room><room id="r9" capacity="10"><unavailable days="1000" weeks="010" start="132" length="10" /></room></rooms><courses><course id="0"><config id="0.0"><subpart id="0.0.0">
<class id="c0" limit="6"><room id="r1" penalty="0" /><time days="0001" weeks="101" start="134" length="10" penalty="1" /><time days="0111" weeks="111" start="116" length="10" penalty="2" /><time days="0100" weeks="010" start="120" length="22" penalty="4" /><time days="0001" weeks="011" start="138" length="22" penalty="0" /><time days="1010" weeks="011" start="112" length="22" penalty="5" /><time days="0111" weeks="111" start="114" length="22" penalty="2" /><time days="1010" weeks="101" start="130" length="10" penalty="0" /></class></subpart><subpart id="0.0.1">
<class id="c1" limit="7" room="false"><time days="0001" weeks="101" start="138" length="10" penalty="4" /><time days="0111" weeks="101" start="126" length="4" penalty="4" /><time days="1000" weeks="111" start="118" length="10" penalty="5" /><time days="0001" weeks="101" start="132" length="22" penalty="2" /><time days="0100" weeks="101" start="106" length="10" penalty="2" /><time days="1010" weeks="101" start="114" length="22" penalty="0" /><time days="1000" weeks="011" start="138" length="-2" penalty="1" /></class>
<class id="c2" limit="6"><room id="r8" penalty="0" /><room id="r5" penalty="2" /><room id="r3" penalty="0" /><time days="1000" weeks="111" start="128" length="6" penalty="3" /><time days="1010" weeks="111" start="96" length="22" penalty="5" /><time days="1000" weeks="111" start="128" length="10" penalty="1" /><time days="0111" weeks="111" start="128" length="22" penalty="3" /><time days="1000" weeks="011" start="102" length="10" penalty="1" /><time days="0010" weeks="011" start="126" length="4" penalty="2" /><time days="0100" weeks="111" start="102" length="22" penalty="0" /></class>
<class id="c3" limit="9"><room id="r0" penalty="3" /><room id="r4" penalty="0" /><room id="r3" penalty="3" /><room id="r2" penalty="2" /><time days="1000" weeks="111" start="98" length="4" penalty="0" /></class></subpart><subpart id="0.0.2">
<class id="c4" limit="12" parent="c3" room="false"><time days="0010" weeks="111" start="116" length="4" penalty="2" /><time days="0001" weeks="010" start="132" length="10" penalty="2" /><time days="0010" weeks="111" start="116" length="22" penalty="0" /><time days="0100" weeks="011" start="96" length="-2" penalty="5" /><time days="0001" weeks="111" start="132" length="6" penalty="0" /><time days="0010" weeks="010" start="134" length="-2" penalty="4" /><time days="0001" weeks="111" start="134" length="22" penalty="0" /></class></subpart></config><config id="0.1"><subpart id="0.1.0">
<class id="c5" limit="9"><room id="r3" penalty="3" /><room id="r7" penalty="3" /><room id="r4" penalty="3" /><room id="r0" penalty="3" /><time days="0001" weeks="111" start="112" length="10" penalty="2" /><time days="0001" weeks="011" start="118" length="22" penalty="3" /><time days="0100" weeks="111" start="108" length="10" penalty="2" /><time days="0100" weeks="010" start="130" length="6" penalty="1" /><time days="0100" weeks="111" start="106" length="22" penalty="3" /><time days="1010" weeks="111" start="136" length="4" penalty="1" /><time days="1000" weeks="011" start="106" length="22" penalty="3" /></class>
<class id="c6" limit="8"><room id="r3" penalty="3" /><time days="0001" weeks="010" start="96" length="6" penalty="1" /></class></subpart><subpart id="0.1.1">
<class id="c7" limit="7" parent="c5"><room id="r5" penalty="0" /><time days="0111" weeks="101" start="112" length="22" penalty="2" /></class>
<class id="c8" limit="9" parent="c5"><room id="r5" penalty="2" /><time days="1000" weeks="111" start="138" length="22" penalty="0" /><time days="1010" weeks="011" start="96" length="4" penalty="0" /><time days="0111" weeks="111" start="96" length="6" penalty="4" /><time days="1000" weeks="010" start="98" length="6" penalty="5" /><time days="1010" weeks="101" start="108" length="22" penalty="2" /><time days="0001" weeks="101" start="138" length="4" penalty="3" /><time days="0010" weeks="011" start="136" length="22" penalty="0" /></class></subpart></config></course><course id="1"><config id="1.0"><subpart id="1.0.0">
<class id="c9" limit="8"><room id="r8" penalty="3" /><room id="r9" penalty="2" /><time days="0001" weeks="111" start="134" length="4" penalty="0" /><time days="1000" weeks="011" start="96" length="4" penalty="1" /><time days="0010" weeks="111" start="102" length="22" penalty="3" /><time days="0100" weeks="011" start="102" length="-2" penalty="3" /><time days="0111" weeks="101" start="120" length="22" penalty="5" /><time days="0001" weeks="111" start="114" length="22" penalty="3" /><time days="0001" weeks="111" start="102" length="22" penalty="0" /></class></subpart></config></course><course id="2"><config id="2.0"><subpart id="2.0.0">
<class id="c10" limit="11"><room id="r1" penalty="2" /><room id="r8" penalty="0" /><room id="r3" penalty="2" /><room id="r9" penalty="1" /><time days="0001" weeks="111" start="112" length="6" penalty="2" /><time days="0100" weeks="111" start="108" length="-2" penalty="4" /><time days="0001" weeks="011" start="122" length="10" penalty="1" /><time days="1010" weeks="010" start="126" length="22" penalty="3" /><time days="1010" weeks="111" start="114" length="4" penalty="1" /><time days="1000" weeks="111" start="104" length="10" penalty="4" /><time days="1010" weeks="111" start="136" length="22" penalty="0" /></class>
<class id="c11" limit="6"><room id="r8" penalty="1" /><room id="r7" penalty="3" /><room id="r5" penalty="2" /><time days="1010" weeks="010" start="110" length="22" penalty="1" /></class>
<class id="c12" limit="8"><room id="r1" penalty="0" /><room id="r2" penalty="3" /><time days="0010" weeks="010" start="96" length="22" penalty="1" /></class></subpart></config><config id="2.1"><subpart id="2.1.0">
<class id="c13" limit="7"><room id="r9" penalty="0" /><room id="r4" penalty="0" /><room id="r6" penalty="0" /><room id="r2" penalty="3" /><time days="1000" weeks="111" start="116" length="22" penalty="3" /><time days="0111" weeks="111" start="138" length="10" penalty="5" /><time days="0001" weeks="011" start="110" length="10" penalty="1" /><time days="0111" weeks="010" start="100" length="4" penalty="5" /><time days="1010" weeks="111" start="128" length="22" penalty="1" /><time days="1010" weeks="111" start="106" length="6" penalty="3" /><time days="1010" weeks="010" start="114" length="10" penalty="3" /></class>
<class id="c14" limit="9"><room id="r5" penalty="1" /><room id="r3" penalty="3" /><time days="1010" weeks="111" start="136" length="10" penalty="3" /><time days="0010" weeks="111" start="100" length="22" penalty="3" /><time days="0001" weeks="111" start="132" length="6" penalty="2" /><time days="1010" weeks="010" start="138" length="22" penalty="1" /><time days="0001" weeks="011" start="126" length="10" penalty="3" /><time days="1010" weeks="010" start="106" length="4" penalty="5" /><time days="0001" weeks="101" start="104" length="22" penalty="2" /></class></subpart></config></course><course id="3"><config id="3.0"><subpart id="3.0.0">
<class id="c15" limit="6"><room id="r9" penalty="3" /><time days="0001" weeks="010" start="128" length="22" penalty="4" /><time days="0001" weeks="011" start="108" length="22" penalty="3" /><time days="1000" weeks="011" start="106" length="4" penalty="1" /><time days="1010" weeks="111" start="104" length="22" penalty="4" /><time days="1000" weeks="111" start="102" length="22" penalty="1" /><time days="0010" weeks="011" start="104" length="22" penalty="3" /><time days="0100" weeks="111" start="108" length="-2" penalty="5" /></class>
<class id="c16" limit="9"><room id="r9" penalty="3" /><room id="r7" penalty="1" /><time days="0010" weeks="010" start="132" length="22" penalty="0" /><time days="0100" weeks="010" start="136" length="4" penalty="1" /><time days="0111" weeks="011" start="118" length="10" penalty="2" /><time days="0010" weeks="010" start="136" length="22" penalty="3" /><time days="0100" weeks="101" start="128" length="4" penalty="2" /><time days="0010" weeks="011" start="112" length="-2" penalty="1" /><time days="0100" weeks="010" start="136" length="6" penalty="5" /></class>
<class id="c17" limit="12"><room id="r3" penalty="3" /><room id="r1" penalty="1" /><room id="r5" penalty="3" /><room id="r0" penalty="1" /><time days="0100" weeks="101" start="118" length="22" penalty="2" /><time days="1000" weeks="111" start="124" length="4" penalty="2" /><time days="0100" weeks="101" start="110" length="4" penalty="1" /><time days="0001" weeks="011" start="114" length="22" penalty="3" /><time days="1010" weeks="101" start="128" length="4" penalty="3" /><time days="1000" weeks="111" start="102" length="4" penalty="4" /><time days="0100" weeks="101" start="116" length="-2" penalty="1" /></class></subpart></config></course><course id="4"><config id="4.0"><subpart id="4.0.0">
<class id="c18" limit="9"><room id="r5" penalty="2" /><room id="r8" penalty="1" /><time days="0010" weeks="010" start="100" length="22" penalty="1" /><time days="1010" weeks="111" start="112" length="22" penalty="0" /><time days="0100" weeks="011" start="96" length="22" penalty="3" /><time days="0010" weeks="101" start="114" length="6" penalty="2" /><time days="0001" weeks="111" start="96" length="4" penalty="5" /><time days="0001" weeks="111" start="128" length="6" penalty="5" /><time days="1010" weeks="111" start="128" length="22" penalty="1" /></class>
<class id="c19" limit="8"><room id="r5" penalty="2" /><room id="r9" penalty="1" /><room id="r1" penalty="0" /><room id="r0" penalty="2" /><time days="0010" weeks="010" start="126" length="4" penalty="4" /><time days="0010" weeks="101" start="98" length="10" penalty="3" /><time days="0010" weeks="111" start="136" length="10" penalty="1" /><time days="0100" weeks="010" start="108" length="22" penalty="2" /><time days="1000" weeks="111" start="96" length="22" penalty="3" /><time days="1010" weeks="010" start="114" length="-2" penalty="4" /><time days="0111" weeks="010" start="134" length="22" penalty="2" /></class>
<class id="c20" limit="8"><room id="r0" penalty="0" /><room id="r6" penalty="2" /><room id="r7" penalty="1" /><room id="r4" penalty="0" /><time days="0100" weeks="111" start="100" length="10" penalty="5" /><time days="0100" weeks="010" start="110" length="22" penalty="4" /><time days="0111" weeks="011" start="112" length="4" penalty="4" /><time days="0111" weeks="111" start="114" length="22" penalty="1" /><time days="1010" weeks="111" start="134" length="10" penalty="3" /><time days="1010" weeks="111" start="120" length="22" penalty="0" /><time days="0001" weeks="111" start="112" length="22" penalty="0" /></class></subpart></config><config id="4.1"><subpart id="4.1.0">
<class id="c21" limit="9" room="false"><time days="0010" weeks="111" start="124" length="22" penalty="5" /></class>
<class id="c22" limit="10"><room id="r3" penalty="2" /><time days="0001" weeks="111" start="116" length="22" penalty="1" /><time days="1010" weeks="111" start="134" length="22" penalty="1" /><time days="0001" weeks="111" start="128" length="22" penalty="4" /><time days="0001" weeks="101" start="106" length="6" penalty="1" /><time days="0001" weeks="011" start="108" length="4" penalty="4" /><time days="0100" weeks="111" start="120" length="10" penalty="2" /><time days="0010" weeks="101" start="110" length="4" penalty="2" /></class>
<class id="c23" limit="12" room="false"><time days="0100" weeks="011" start="116" length="10" penalty="3" /><time days="0010" weeks="010" start="100" length="-2" penalty="0" /><time days="0100" weeks="010" start="106" length="22" penalty="3" /><time days="1000" weeks="010" start="104" length="10" penalty="4" /><time days="1000" weeks="010" start="118" length="22" penalty="2" /><time days="1000" weeks="101" start="130" length="10" penalty="5" /><time days="0111" weeks="101" start="112" length="22" penalty="2" /></class></subpart></config></course><course id="5"><config id="5.0"><subpart id="5.0.0">
<class id="c24" limit="11"><room id="r7" penalty="2" /><room id="r8" penalty="3" /><room id="r1" penalty="3" /><room id="r4" penalty="3" /><time days="0100" weeks="011" start="130" length="22" penalty="3" /></class>
<class id="c25" limit="8"><room id="r5" penalty="2" /><room id="r4" penalty="1" /><room id="r3" penalty="1" /><time days="0111" weeks="010" start="96" length="-2" penalty="2" /><time days="1010" weeks="011" start="106" length="10" penalty="0" /><time days="0100" weeks="111" start="96" length="4" penalty="3" /><time days="0010" weeks="011" start="118" length="22" penalty="1" /><time days="0010" weeks="101" start="122" length="22" penalty="5" /><time days="0100" weeks="111" start="128" length="-2" penalty="4" /><time days="0010" weeks="111" start="136" length="6" penalty="3" /></class>
<class id="c26" limit="9"><room id="r6" penalty="3" /><time days="1000" weeks="010" start="104" length="22" penalty="4" /><time days="0001" weeks="101" start="138" length="4" penalty="1" /><time days="1010" weeks="101" start="102" length="10" penalty="1" /><time days="0111" weeks="010" start="110" length="4" penalty="4" /><time days="1010" weeks="101" start="108" length="22" penalty="1" /><time days="0010" weeks="010" start="118" length="4" penalty="0" /><time days="0100" weeks="111" start="120" length="6" penalty="1" /></class></subpart><subpart id="5.0.1">
<class id="c27" limit="9"><room id="r1" penalty="1" /><room id="r0" penalty="2" /><room id="r9" penalty="1" /><time days="1010" weeks="011" start="104" length="4" penalty="3" /></class></subpart><subpart id="5.0.2">
<class id="c28" limit="7" parent="c27"><room id="r1" penalty="1" /><time days="1000" weeks="010" start="130" length="-2" penalty="1" /></class></subpart></config><config id="5.1"><subpart id="5.1.0">
<class id="c29" limit="9"><room id="r5" penalty="0" /><time days="1000" weeks="011" start="128" length="22" penalty="0" /><time days="0010" weeks="111" start="116" length="-2" penalty="5" /><time days="1000" weeks="101" start="104" length="6" penalty="2" /><time days="0010" weeks="111" start="122" length="10" penalty="2" /><time days="0010" weeks="011" start="126" length="22" penalty="5" /><time days="0100" weeks="111" start="104" length="22" penalty="5" /><time days="0111" weeks="111" start="138" length="6" penalty="2" /></class></subpart><subpart id="5.1.1">
<class id="c30" limit="9"><room id="r0" penalty="2" /><time days="1000" weeks="010" start="98" length="4" penalty="1" /><time days="1010" weeks="101" start="114" length="6" penalty="3" /><time days="0010" weeks="111" start="116" length="-2" penalty="5" /><time days="1010" weeks="101" start="108" length="6" penalty="1" /><time days="0001" weeks="011" start="122" length="22" penalty="5" /><time days="0001" weeks="111" start="100" length="6" penalty="5" /><time days="0111" weeks="010" start="96" length="22" penalty="1" /></class></subpart></config></course><course id="6"><config id="6.0"><subpart id="6.0.0">
<class id="c31" limit="12" room="false"><time days="0111" weeks="111" start="110" length="4" penalty="5" /><time days="1000" weeks="101" start="132" length="22" penalty="2" /><time days="0001" weeks="011" start="136" length="22" penalty="4" /><time days="0001" weeks="010" start="114" length="10" penalty="1" /><time days="0100" weeks="111" start="122" length="22" penalty="1" /><time days="0111" weeks="010" start="124" length="10" penalty="5" /><time days="0001" weeks="111" start="114" length="-2" penalty="2" /></class>
<class id="c32" limit="9"><room id="r1" penalty="0" /><room id="r2" penalty="0" /><time days="0010" weeks="111" start="116" length="22" penalty="5" /><time days="0001" weeks="111" start="98" length="10" penalty="3" /><time days="0111" weeks="111" start="136" length="4" penalty="3" /><time days="0100" weeks="111" start="132" length="22" penalty="2" /><time days="0001" weeks="011" start="96" length="22" penalty="5" /><time days="1010" weeks="111" start="124" length="22" penalty="1" /><time days="1000" weeks="111" start="96" length="6" penalty="1" /></class></subpart></config></course><course id="7"><config id="7.0"><subpart id="7.0.0">
<class id="c33" limit="9"><room id="r2" penalty="2" /><time days="0010" weeks="101" start="128" length="10" penalty="4" /><time days="1010" weeks="101" start="128" length="-2" penalty="4" /><time days="1010" weeks="010" start="114" length="4" penalty="0" /><time days="0100" weeks="011" start="116" length="-2" penalty="5" /><time days="0100" weeks="101" start="134" length="4" penalty="3" /><time days="0100" weeks="111" start="104" length="4" penalty="2" /><time days="0100" weeks="101" start="114" length="10" penalty="1" /></class>
<class id="c34" limit="7"><room id="r3" penalty="0" /><time days="1010" weeks="111" start="120" length="10" penalty="5" /></class>
<class id="c35" limit="10"><room id="r9" penalty="3" /><room id="r2" penalty="3" /><room id="r3" penalty="2" /><time days="0010" weeks="101" start="118" length="10" penalty="1" /><time days="1010" weeks="111" start="102" length="4" penalty="1" /><time days="0001" weeks="111" start="126" length="10" penalty="1" /><time days="0010" weeks="111" start="114" length="-2" penalty="4" /><time days="0100" weeks="101" start="132" length="22" penalty="5" /><time days="1010" weeks="101" start="98" length="22" penalty="2" /><time days="1010" weeks="111" start="116" length="4" penalty="2" /></class></subpart></config><config id="7.1"><subpart id="7.1.0">
<class id="c36" limit="12" room="false"><time days="0100" weeks="010" start="120" length="10" penalty="0" /><time days="0111" weeks="111" start="122" length="22" penalty="3" /><time days="1000" weeks="111" start="118" length="6" penalty="0" /><time days="1000" weeks="010" start="132" length="6" penalty="2" /><time days="0001" weeks="111" start="106" length="6" penalty="4" /><time days="0010" weeks="111" start="104" length="22" penalty="4" /><time days="0010" weeks="111" start="138" length="4" penalty="5" /></class></subpart><subpart id="7.1.1">
<class id="c37" limit="8" parent="c36"><room id="r9" penalty="3" /><room id="r3" penalty="2" /><room id="r8" penalty="1" /><room id="r5" penalty="2" /><time days="0010" weeks="010" start="96" length="6" penalty="3" /><time days="1000" weeks="111" start="114" length="6" penalty="3" /><time days="1010" weeks="101" start="136" length="4" penalty="4" /><time days="1000" weeks="010" start="122" length="6" penalty="5" /><time days="0001" weeks="111" start="100" length="10" penalty="4" /><time days="1010" weeks="101" start="106" length="22" penalty="2" /><time days="0001" weeks="111" start="112" length="22" penalty="1" /></class>
<class id="c38" limit="10" parent="c36" room="false"><time days="1000" weeks="101" start="118" length="22" penalty="3" /></class></subpart></config></course></courses><distributions><distribution type="SameStart" penalty="2">
<class id="c11" /></distribution><distribution type="SameStart" penalty="6">
<class id="c14" />
<class id="c9" />
<class id="c9" /></distribution><distribution type="SameStart" penalty="7">
<class id="c2" />
<class id="c22" />
<class id="c0" />
<class id="c33" />
<class id="c6" />
<class id="c29" /></distribution><distribution type="SameTime" penalty="7">
<class id="c35" /></distribution><distribution type="SameTime" penalty="4">
<class id="c22" />
<class id="c26" />
<class id="c17" /></distribution><distribution type="SameTime" penalty="2">
<class id="c14" />
<class id="c22" />
<class id="c17" />
<class id="c38" />
<class id="c17" />
<class id="c7" /></distribution><distribution type="DifferentTime" penalty="6">
<class id="c15" /></distribution><distribution type="DifferentTime" penalty="3">
<class id="c13" />
<class id="c12" />
<class id="c19" /></distribution><distribution type="DifferentTime" penalty="4">
<class id="c34" />
<class id="c12" />
<class id="c1" />
<class id="c21" />
<class id="c22" />
<class id="c23" /></distribution><distribution type="SameDays" penalty="6">
<class id="c38" /></distribution><distribution type="SameDays" penalty="5">
<class id="c29" />
<class id="c29" />
<class id="c24" /></distribution><distribution type="SameDays" penalty="3">
<class id="c2" />
<class id="c8" />
<class id="c26" />
<class id="c15" />
<class id="c17" />
<class id="c9" /></distribution><distribution type="DifferentDays" penalty="7">
<class id="c1" /></distribution><distribution type="DifferentDays" penalty="5">
<class id="c36" />
<class id="c5" />
<class id="c26" /></distribution><distribution type="DifferentDays" penalty="1">
<class id="c21" />
<class id="c34" />
<class id="c7" />
<class id="c30" />
<class id="c4" />
<class id="c8" /></distribution><distribution type="SameWeeks" penalty="7">
<class id="c10" /></distribution><distribution type="SameWeeks" penalty="6">
<class id="c37" />
<class id="c28" />
<class id="c6" /></distribution><distribution type="SameWeeks" penalty="2">
<class id="c9" />
<class id="c33" />
<class id="c7" />
<class id="c38" />
<class id="c34" />
<class id="c19" /></distribution><distribution type="DifferentWeeks" penalty="1">
<class id="c32" /></distribution><distribution type="DifferentWeeks" penalty="4">
<class id="c11" />
<class id="c16" />
<class id="c11" /></distribution><distribution type="DifferentWeeks" penalty="1">
<class id="c27" />
<class id="c31" />
<class id="c15" />
<class id="c17" />
<class id="c6" />
<class id="c8" /></distribution><distribution type="Overlap" penalty="2">
<class id="c28" /></distribution><distribution type="Overlap" penalty="5">
<class id="c24" />
<class id="c23" />
<class id="c33" /></distribution><distribution type="Overlap" penalty="4">
<class id="c33" />
<class id="c38" />
<class id="c26" />
<class id="c11" />
<class id="c1" />
<class id="c6" /></distribution><distribution type="NotOverlap" penalty="2">
<class id="c10" /></distribution><distribution type="NotOverlap" penalty="2">
<class id="c28" />
<class id="c7" />
<class id="c14" /></distribution><distribution type="NotOverlap" penalty="6">
<class id="c31" />
<class id="c6" />
<class id="c23" />
<class id="c5" />
<class id="c7" />
<class id="c4" /></distribution><distribution type="SameRoom" penalty="1">
<class id="c2" /></distribution><distribution type="SameRoom" penalty="7">
<class id="c16" />
<class id="c32" />
<class id="c31" /></distribution><distribution type="SameRoom" penalty="2">
<class id="c0" />
<class id="c35" />
<class id="c35" />
<class id="c16" />
<class id="c37" />
<class id="c18" /></distribution><distribution type="DifferentRoom" penalty="1">
<class id="c38" /></distribution><distribution type="DifferentRoom" penalty="7">
<class id="c25" />
<class id="c32" />
<class id="c2" /></distribution><distribution type="DifferentRoom" penalty="4">
<class id="c37" />
<class id="c26" />
<class id="c24" />
<class id="c12" />
<class id="c0" />
<class id="c20" /></distribution><distribution type="SameAttendees" penalty="5">
<class id="c1" /></distribution><distribution type="SameAttendees" penalty="5">
<class id="c29" />
<class id="c4" />
<class id="c37" /></distribution><distribution type="SameAttendees" penalty="2">
<class id="c23" />
<class id="c38" />
<class id="c10" />
<class id="c19" />
<class id="c14" />
<class id="c6" /></distribution><distribution type="Precedence" penalty="7">
<class id="c25" /></distribution><distribution type="Precedence" penalty="2">
<class id="c10" />
<class id="c34" />
<class id="c4" /></distribution><distribution type="Precedence" penalty="6">
<class id="c2" />
<class id="c17" />
<class id="c28" />
<class id="c35" />
<class id="c13" />
<class id="c26" /></distribution><distribution type="WorkDay(20)" penalty="2">
<class id="c38" /></distribution><distribution type="WorkDay(20)" penalty="3">
<class id="c29" />
<class id="c32" />
<class id="c5" /></distribution><distribution type="WorkDay(20)" penalty="4">
<class id="c25" />
<class id="c16" />
<class id="c35" />
<class id="c25" />
<class id="c30" />
<class id="c33" /></distribution><distribution type="MinGap(6)" penalty="2">
<class id="c2" /></distribution><distribution type="MinGap(6)" penalty="5">
<class id="c2" />
<class id="c0" />
<class id="c32" /></distribution><distribution type="MinGap(6)" penalty="1">
<class id="c24" />
<class id="c24" />
<class id="c17" />
<class id="c33" />
<class id="c3" />
<class id="c10" /></distribution><distribution type="MaxDays(2)" penalty="7">
<class id="c31" /></distribution><distribution type="MaxDays(2)" penalty="5">
<class id="c11" />
<class id="c12" />
<class id="c16" /></distribution><distribution type="MaxDays(2)" penalty="2">
<class id="c30" />
<class id="c33" />
<class id="c36" />
<class id="c25" />
<class id="c19" />
<class id="c31" /></distribution><distribution type="MaxDayLoad(14)" penalty="7">
<class id="c37" /></distribution><distribution type="MaxDayLoad(14)" penalty="1">
<class id="c11" />
<class id="c17" />
<class id="c34" /></distribution><distribution type="MaxDayLoad(14)" penalty="5">
<class id="c27" />
<class id="c7" />
<class id="c22" />
<class id="c11" />
<class id="c13" />
<class id="c26" /></distribution><distribution type="MaxBreaks(0,4)" penalty="3">
<class id="c19" /></distribution><distribution type="MaxBreaks(0,4)" penalty="5">
<class id="c3" />
<class id="c0" />
<class id="c28" /></distribution><distribution type="MaxBreaks(0,4)" penalty="1">
<class id="c2" />
<class id="c33" />
<class id="c6" />
<class id="c24" />
<class id="c32" />
<class id="c17" /></distribution><distribution type="MaxBlock(16,4)" penalty="3">
<class id="c1" /></distribution><distribution type="MaxBlock(16,4)" penalty="2">
<class id="c3" />
<class id="c6" />
<class id="c8" /></distribution><distribution type="MaxBlock(16,4)" penalty="5">
<class id="c19" />
<class id="c10" />
<class id="c19" />
<class id="c35" />
<class id="c35" />
<class id="c15" /></distribution><distribution type="SameAttendees" required="true">
<class id="c0" />
<class id="c1" /></distribution></distributions><students>
<student id="0"><course id="5" /><course id="3" /><course id="4" /></student>
<student id="1"><course id="4" /><course id="6" /><course id="3" /></student>
<student id="2"><course id="3" /><course id="7" /><course id="2" /></student>
<student id="3"><course id="5" /><course id="4" /><course id="0" /></student>
<student id="4"><course id="6" /><course id="0" /><course id="3" /></student>
<student id="5"><course id="6" /><course id="1" /><course id="4" /></student>
<student id="6"><course id="6" /><course id="4" /><course id="5" /></student>
<student id="7"><course id="4" /><course id="5" /><course id="3" /></student>
<student id="8"><course id="4" /><course id="1" /><course id="0" /></student>
<student id="9"><course id="7" /><course id="1" /><course id="4" /></student>
<student id="10"><course id="5" /><course id="3" /><course id="1" /></student>
<student id="11"><course id="6" /><course id="2" /><course id="7" /></student>
<student id="12"><course id="0" /><course id="2" /><course id="1" /></student>
<student id="13"><course id="3" /><course id="2" /><course id="7" /></student></students></problem>
