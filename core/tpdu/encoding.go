package tpdu

import "example.com/tpdu-explorer/core/internal/field"

// An Encoding says how a field's value is to be understood.
type Encoding uint8

// The encodings of X.224 and X.234.
const (
	// AsPlain is a number that stands for itself or for an entry of a list, or the octets of an Opaque field.
	AsPlain Encoding = iota
	// AsType is the code of a TPDU, which TypeOf decodes.
	AsType
	// AsReference is a transport connection's reference, or an nc-reference.
	AsReference
	// AsParameterCode is the code of a parameter.
	AsParameterCode
	// AsChecksum is the two octets of the checksum parameter.
	AsChecksum
	// AsSizeExponent is a number of octets, given as a power of two.
	AsSizeExponent
	// AsSizeUnits is a number of octets, in units of MinSize.
	AsSizeUnits
	// AsOptions is a set of Options.
	AsOptions
	// AsAlternativeClass has a class in its upper four bits.
	AsAlternativeClass
	// AsMilliseconds and AsSeconds are times.
	AsMilliseconds
	AsSeconds
	// AsThroughput is in octets a second.
	AsThroughput
	// AsErrorRate is a negative power of ten.
	AsErrorRate

	// The remaining encodings are ECTP's.

	// AsPacketType is the type of a packet.
	AsPacketType
	// AsPacketChecksum is a packet's checksum, or 0 if it has none.
	AsPacketChecksum
	// AsConnectionID stands in the place of the two ports when ECTP runs over UDP.
	AsConnectionID
	// AsSequenceNumber and AsFlag mean something different in each type of packet.
	AsSequenceNumber
	AsFlag
	// AsTicks is a time in units of 10 ms.
	AsTicks
	// AsAddress is an IPv4 address.
	AsAddress
	// AsBitmap is an ACK's bitmap.
	AsBitmap
	// AsTimestamp is the eight octets of a timestamp.
	AsTimestamp
)

// encodings has every field that is not plain.
var encodings = [...]struct {
	encoding Encoding
	names    []field.Name
}{
	{AsType, []field.Name{field.Code}},
	{AsReference, []field.Name{field.DstRef, field.SrcRef, field.NCRef}},
	{AsParameterCode, []field.Name{field.ParameterCode}},
	{AsChecksum, []field.Name{field.Checksum}},
	{AsSizeExponent, []field.Name{field.Size, field.ErrorRateSize}},
	{AsSizeUnits, []field.Name{field.PreferredSize}},
	{AsOptions, []field.Name{field.Options}},
	{AsAlternativeClass, []field.Name{field.AlternativeClass}},
	{AsMilliseconds, []field.Name{
		field.AckTime, field.InactivityTime, field.DelayTarget, field.DelayWorst, field.DelayBackTarget, field.DelayBackWorst,
	}},
	{AsSeconds, []field.Name{field.ReassignmentTime}},
	{AsThroughput, []field.Name{
		field.ThroughputTarget, field.ThroughputWorst, field.ThroughputBackTarget, field.ThroughputBackWorst,
		field.AverageThroughputTarget, field.AverageThroughputWorst, field.AverageThroughputBackTarget, field.AverageThroughputBackWorst,
	}},
	{AsErrorRate, []field.Name{field.ErrorRateTarget, field.ErrorRateWorst}},

	{AsPacketType, []field.Name{field.PacketType}},
	{AsPacketChecksum, []field.Name{field.PacketChecksum}},
	{AsConnectionID, []field.Name{field.ConnectionID}},
	{AsSequenceNumber, []field.Name{field.SequenceNumber}},
	{AsFlag, []field.Name{field.Flag}},
	{AsTicks, []field.Name{field.CCT, field.LocalRTT}},
	{AsAddress, []field.Name{field.SenderAddress, field.DataAddress}},
	{AsBitmap, []field.Name{field.Bitmap}},
	{AsTimestamp, []field.Name{field.Timestamp}},
}

// Encoding says how the field's value is to be understood.
func (f *Field) Encoding() Encoding {
	for i := range encodings {
		for _, name := range encodings[i].names {
			if f.is(name) {
				return encodings[i].encoding
			}
		}
	}
	return AsPlain
}
