<solution name="seed">
<class id="1" days="101" start="96" weeks="11" room="1"><student id="1"/><student id="2"/></class>
<class id="2" days="100" start="108" weeks="01"><student id="1"/></class>
<class id="3" days="001" start="100" weeks="11" room="2"><student id="2"/></class>
</solution>
