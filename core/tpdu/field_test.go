package tpdu

import (
	"testing"

	"example.com/tpdu-explorer/core/internal/field"
)

func TestTheFieldsOfACRKnowTheirPartAndEncoding(t *testing.T) {
	p, err := Dissect(CR{Connect{Src: 1, Class: 4, AckTime: Some[uint16](100), Checksum: true, Data: []byte("hi")}}.Append(nil))
	if err != nil {
		t.Fatal(err)
	}
	want := []struct {
		name     field.Name
		part     Part
		encoding Encoding
		minor    bool
	}{
		{field.LI, PartFraming, AsPlain, false},
		{field.Code, PartFixed, AsType, false},
		{field.Credit, PartFixed, AsPlain, false},
		{field.DstRef, PartFixed, AsReference, false},
		{field.SrcRef, PartFixed, AsReference, false},
		{field.Class, PartFixed, AsPlain, false},
		{field.Unused, PartFixed, AsPlain, false},
		{field.Extended, PartFixed, AsPlain, false},
		{field.NoFlowControl, PartFixed, AsPlain, false},
		{field.ParameterCode, PartFraming, AsParameterCode, true},
		{field.ParameterLength, PartFraming, AsPlain, true},
		{field.AckTime, PartVariable, AsMilliseconds, false},
		{field.ParameterCode, PartFraming, AsParameterCode, true},
		{field.ParameterLength, PartFraming, AsPlain, true},
		{field.Checksum, PartVariable, AsChecksum, false},
		{field.Data, PartData, AsPlain, false},
	}
	if len(p.Fields) != len(want) {
		t.Fatalf("got the fields %+v", p.Fields)
	}
	for i, w := range want {
		f := &p.Fields[i]
		if !f.is(w.name) || f.Part() != w.part || f.Encoding() != w.encoding || f.Minor() != w.minor {
			t.Errorf("field %d is {%s %d %d %t}, want %v", i, f.Name, f.Part(), f.Encoding(), f.Minor(), w)
		}
	}
}

func TestThePrincipalFieldIsTheOneThatSaysMost(t *testing.T) {
	for want, pdu := range map[field.Name]TPDU{
		field.TPDUNR: DT{Dst: 1, EOT: true, Data: []byte("hi")},
		field.YrTUNR: AK{Window: Window{Dst: 1}, Checksum: true},
		field.Reason: DR{Dst: 1, Src: 2},
		field.SrcRef: DC{Dst: 1, Src: 2, Checksum: true},
		field.Data:   UD{Data: []byte("hi")},
	} {
		p, err := Dissect(pdu.Append(nil))
		if err != nil {
			t.Fatal(err)
		}
		if got := &p.Fields[p.PrincipalField()]; !got.is(want) {
			t.Errorf("%s: got %s, want %s", pdu.Type(), got.Name, want)
		}
	}
	if got := new(Parsed).PrincipalField(); got != -1 {
		t.Errorf("got %d without any field", got)
	}
}
