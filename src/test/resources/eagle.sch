<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE eagle SYSTEM "eagle.dtd">
<eagle version="9.6.2"><drawing><schematic>
<libraries><library name="l">
<packages><package name="SJ3">
<smd name="1" x="-1" y="0" dx="0.6" dy="1"/><smd name="2" x="0" y="0" dx="0.6" dy="1"/><smd name="3" x="1" y="0" dx="0.6" dy="1"/>
<wire x1="0" y1="0" x2="1" y2="0" layer="1"/><wire x1="-1" y1="0" x2="1" y2="0" layer="21"/>
</package></packages>
<symbols><symbol name="POWER"><pin name="GND" direction="pwr"/></symbol></symbols>
<devicesets>
<deviceset name="MCP73831*"><gates><gate name="G" symbol="CHIP"/><gate name="P" symbol="POWER"/></gates>
<devices><device name="/OT" package="SOT23-5"><connects>
<connect gate="G" pin="STAT" pad="1"/><connect gate="P" pin="GND" pad="2"/><connect gate="G" pin="VBAT" pad="3"/>
<connect gate="G" pin="VDD@1" pad="4"/><connect gate="G" pin="PROG" pad="5"/>
</connects></device></devices></deviceset>
<deviceset name="RESISTOR" uservalue="yes"><devices><device name="" package="0603"><connects>
<connect gate="G" pin="1" pad="1"/><connect gate="G" pin="2" pad="2"/>
</connects></device></devices></deviceset>
<deviceset name="JUMPER-PAD-3"><devices><device name="" package="SJ3"><connects>
<connect gate="G" pin="1" pad="1"/><connect gate="G" pin="2" pad="2"/><connect gate="G" pin="3" pad="3"/>
</connects></device></devices></deviceset>
</devicesets></library></libraries>
<variantdefs><variantdef name="LITE" current="yes"/></variantdefs>
<modules><module name="SET">
<parts><part name="R9" library="l" deviceset="RESISTOR" device="" value="1k"/></parts>
<sheets><sheet><nets>
<net name="IN"><segment><pinref part="R9" gate="G" pin="1"/></segment></net>
<net name="OUT"><segment><pinref part="R9" gate="G" pin="2"/></segment></net>
</nets></sheet></sheets>
</module></modules>
<parts>
<part name="CHG" library="l" deviceset="MCP73831*" device="/OT" technology="T-2ACI"/>
<part name="SJ1" library="l" deviceset="JUMPER-PAD-3" device=""/>
<part name="R1" library="l" deviceset="RESISTOR" device="" value="2k"/>
<part name="R2" library="l" deviceset="RESISTOR" device="" value="9k"/>
<part name="R3" library="l" deviceset="RESISTOR" device=""/>
<part name="R4" library="l" deviceset="RESISTOR" device="" value="1k"><variant name="LITE" populate="no"/></part>
</parts>
<sheets><sheet>
<moduleinsts><moduleinst name="M1" module="SET"/></moduleinsts>
<instances><instance part="CHG" gate="G"/></instances>
<nets>
<net name="N$1"><segment><pinref part="CHG" gate="G" pin="PROG"/><pinref part="SJ1" gate="G" pin="2"/><pinref part="R4" gate="G" pin="1"/></segment></net>
<net name="N$2"><segment><pinref part="SJ1" gate="G" pin="1"/><pinref part="R1" gate="G" pin="1"/></segment></net>
<net name="N$3"><segment><pinref part="SJ1" gate="G" pin="3"/><pinref part="R2" gate="G" pin="1"/><pinref part="R3" gate="G" pin="1"/></segment></net>
<net name="N$4"><segment><pinref part="R2" gate="G" pin="2"/><pinref part="R3" gate="G" pin="2"/><portref moduleinst="M1" port="IN"/></segment></net>
<net name="GND"><segment><pinref part="R1" gate="G" pin="2"/><portref moduleinst="M1" port="OUT"/></segment></net>
<net name="VBUS"><segment><pinref part="CHG" gate="G" pin="VDD@1"/></segment></net>
<net name="VBAT"><segment><pinref part="CHG" gate="G" pin="VBAT"/></segment></net>
</nets></sheet>
<sheet><nets><net name="GND"><segment><pinref part="R4" gate="G" pin="2"/></segment></net></nets></sheet></sheets>
</schematic></drawing></eagle>
