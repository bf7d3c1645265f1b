<?xml version='1.0' encoding='UTF-8'?>
<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0" xmlns:rulebench="urn:rulebench:akoma-ntoso:1">
  <act name="rules">
    <meta>
      <identification source="#rulebench:tool">
        <FRBRWork>
          <FRBRthis value="/akn/zz/act/9999-01-01/club-2031/!main"/>
          <FRBRuri value="/akn/zz/act/9999-01-01/club-2031"/>
          <FRBRdate date="9999-01-01" name="unknown"/>
          <FRBRauthor href="#rulebench:author"/>
          <FRBRcountry value="zz"/>
        </FRBRWork>
        <FRBRExpression>
          <FRBRthis value="/akn/zz/act/9999-01-01/club-2031/eng@/!main"/>
          <FRBRuri value="/akn/zz/act/9999-01-01/club-2031/eng@"/>
          <FRBRdate date="9999-01-01" name="unknown"/>
          <FRBRauthor href="#rulebench:author"/>
          <FRBRlanguage language="eng"/>
        </FRBRExpression>
        <FRBRManifestation>
          <FRBRthis value="/akn/zz/act/9999-01-01/club-2031/eng@.xml/!main"/>
          <FRBRuri value="/akn/zz/act/9999-01-01/club-2031/eng@.xml"/>
          <FRBRdate date="9999-01-01" name="unknown"/>
          <FRBRauthor href="#rulebench:tool"/>
        </FRBRManifestation>
      </identification>
      <references source="#rulebench:tool">
        <TLCOrganization eId="rulebench:tool" href="/ontology/organization/rulebench" showAs="rulebench"/>
        <TLCOrganization eId="rulebench:author" href="/ontology/organization/club" showAs="club"/>
      </references>
      <notes source="#rulebench:tool">
        <note>
          <p>club@2031 (imported). Official wording, as imported.</p>
        </note>
      </notes>
    </meta>
    <body>
      <hcontainer eId="f-1" name="heading">
        <num>RULE F-1</num>
        <heading>LOCKER FEES</heading>
        <section eId="f-101">
          <num>Section F-101</num>
          <heading>Yearly Fee</heading>
          <subsection eId="f-101-1">
            <num>1)</num>
            <content>
              <p>Each member pays a yearly fee of $450 for its locker.</p>
            </content>
          </subsection>
          <subsection eId="f-101-2">
            <num>2)</num>
            <intro>
              <p>The fee in paragraph 1) is waived if:</p>
            </intro>
            <paragraph eId="f-101-2-a">
              <num>a)</num>
              <content>
                <p>the locker is returned within 30 days; or</p>
              </content>
            </paragraph>
            <paragraph eId="f-101-2-b">
              <num>b)</num>
              <content>
                <p>the member joined after November 1.</p>
              </content>
            </paragraph>
          </subsection>
          <subsection eId="f-101-3">
            <num>3)</num>
            <content>
              <p>The Treasurer may refund the fee under paragraph 9).</p>
            </content>
          </subsection>
        </section>
        <section eId="f-102">
          <num>Section F-102</num>
          <heading>Lost Keys</heading>
          <hcontainer eId="f-102-p2" name="paragraph">
            <content>
              <p>A member who loses a key shall pay $25 for a new one.</p>
            </content>
          </hcontainer>
        </section>
      </hcontainer>
    </body>
  </act>
</akomaNtoso>
