package remote

import (
	"bufio"
	"errors"
	"io"
	"math"
	"net"
	"slices"

	ber "github.com/go-asn1-ber/asn1-ber"

	"fasciculo/model/finding"
)

// The tags of the messages. Those of their parts are in Z39.50's ASN.1, whose names the comments use.
const (
	initTag ber.Tag = 20 + iota
	initAnswerTag
	searchTag
	searchAnswerTag
	presentTag
	presentAnswerTag
	accessControlTag ber.Tag = 28
	closeTag         ber.Tag = 48
)

// z3950OID is 1.2.840.10003, as BER writes it.
const z3950OID = "\x2a\x86\x48\xce\x13"

// recordSyntaxes are MARC 21, UNIMARC and XML.
var recordSyntaxes = []string{z3950OID + "\x05\x0a", z3950OID + "\x05\x01", z3950OID + "\x05\x6d\x0a"}

const resultSet = "default"

func holding(p *ber.Packet, parts ...*ber.Packet) *ber.Packet {
	for _, part := range parts {
		p.AppendChild(part)
	}
	return p
}

func group(tag ber.Tag, parts ...*ber.Packet) *ber.Packet {
	return holding(ber.Encode(ber.ClassContext, ber.TypeConstructed, tag, nil, ""), parts...)
}

func sequence(parts ...*ber.Packet) *ber.Packet { return holding(ber.NewSequence(""), parts...) }

func octets(tag ber.Tag, text string) *ber.Packet {
	return ber.NewString(ber.ClassContext, ber.TypePrimitive, tag, text, "")
}

func universal(tag ber.Tag, text string) *ber.Packet {
	return ber.NewString(ber.ClassUniversal, ber.TypePrimitive, tag, text, "")
}

func integer(tag ber.Tag, n int) *ber.Packet {
	return ber.NewInteger(ber.ClassContext, ber.TypePrimitive, tag, n, "")
}

func initRequest(login Login, isOpen bool) *ber.Packet {
	// Versions 1 to 3, search and present, preferredMessageSize and exceptionalRecordSize. A bit string starts with the count of its unused bits.
	request := group(initTag, octets(3, "\x05\xe0"), octets(4, "\x06\xc0"), integer(5, maxAnswerBytes/2), integer(6, maxAnswerBytes/2))
	if isOpen {
		request.AppendChild(group(7, universal(ber.TagVisibleString, login.User+"/"+login.Password)))
	} else if login != (Login{}) {
		request.AppendChild(group(7, sequence(octets(1, login.User), octets(2, login.Password))))
	}
	return holding(request, octets(111, programName))
}

// term is a word, and Bib-1's number for the index that has it.
type term struct {
	use  int
	text string
}

func searchRequest(database string, terms []term) *ber.Packet {
	var all *ber.Packet
	for _, t := range terms {
		operand := group(0, group(102, group(44, sequence(integer(120, 1), integer(121, t.use))), octets(45, t.text)))
		if all == nil {
			all = operand
		} else {
			all = group(1, all, operand, group(46, octets(0, ""))) // And.
		}
	}
	// The three bounds ask for no records with the answer, and 16 replaces the earlier result set.
	return group(searchTag, integer(13, 0), integer(14, 1), integer(15, 0), octets(16, "\xff"), octets(17, resultSet),
		group(18, octets(105, database)), group(21, group(1, universal(ber.TagObjectIdentifier, z3950OID+"\x03\x01"), all)))
}

func presentRequest(from, count int, syntax string) *ber.Packet {
	return group(presentTag, octets(31, resultSet), integer(30, from), integer(29, count), group(19, octets(0, "F")), octets(104, syntax))
}

func closeRequest() *ber.Packet { return group(closeTag, integer(211, 0)) }

func init() { ber.MaxNestingDepth = 24 } // Each level holds a copy of all that is under it.

// rationed bounds a message's bytes and its reads. The library reads each tag by itself, and each becomes an object a hundred times its size.
type rationed struct {
	in           io.Reader
	bytes, reads int
}

func (r *rationed) Read(p []byte) (int, error) {
	const mostReads = 100_000
	if r.reads++; r.bytes > maxAnswerBytes || r.reads > mostReads {
		return 0, errTooLong
	}
	n, err := r.in.Read(p)
	r.bytes += n
	return n, err
}

// readMessage returns the next message, which must be of one kind.
func readMessage(in *bufio.Reader, kind ber.Tag) (*ber.Packet, error) {
	if start, err := in.Peek(1); err != nil {
		return nil, err
	} else if start[0]&^byte(ber.TagBitmask) != byte(ber.ClassContext)|byte(ber.TypeConstructed) {
		return nil, errNonsense
	}
	message, err := ber.ReadPacket(&rationed{in: in})
	switch {
	case finding.Is(err, errTooLong.Code), errors.Is(err, io.ErrUnexpectedEOF), errors.As(err, new(*net.OpError)):
		return nil, err
	case err != nil:
		return nil, errNonsense
	case message.Tag == closeTag && number(child(message, 211)) == 5, message.Tag == accessControlTag: // securityViolation.
		return nil, finding.Refuse("lookup.said_login", "Close")
	case message.Tag == closeTag:
		return nil, finding.Refuse("lookup.cut")
	case message.Tag != kind:
		return nil, errNonsense
	}
	return message, nil
}

// children returns none of nil, so that a path can be followed with one check at its end.
func children(p *ber.Packet) []*ber.Packet {
	if p == nil {
		return nil
	}
	return p.Children
}

func childOf(class ber.Class, p *ber.Packet, tag ber.Tag) *ber.Packet {
	if at := slices.IndexFunc(children(p), func(c *ber.Packet) bool { return c.ClassType == class && c.Tag == tag }); at >= 0 {
		return p.Children[at]
	}
	return nil
}

func child(p *ber.Packet, tag ber.Tag) *ber.Packet { return childOf(ber.ClassContext, p, tag) }

// content returns a string's bytes, which may come in pieces.
func content(p *ber.Packet) (all []byte) {
	if p != nil && p.TagType == ber.TypePrimitive {
		return p.Data.Bytes()
	}
	for _, piece := range children(p) {
		all = append(all, content(piece)...)
	}
	return all
}

// number returns an integer or a truth value, and 0 for what is missing.
func number(p *ber.Packet) int {
	n, _ := ber.ParseInt64(content(p)) // One that is too long gives 0.
	return int(max(-1, min(n, math.MaxInt32)))
}

// defaultDiagnostic reads a DefaultDiagFormat: an OID, a number and a text.
func defaultDiagnostic(p *ber.Packet) error {
	parts := children(p)
	return diagnostic(false, number(childOf(ber.ClassUniversal, p, ber.TagInteger)), string(content(sequence(parts[min(2, len(parts)):]...))))
}

// refusalIn returns the diagnostic that stands in place of all an answer's records, or nil.
func refusalIn(answer *ber.Packet) error {
	if one := child(answer, 130); one != nil {
		return defaultDiagnostic(one)
	} else if several := children(child(answer, 205)); len(several) > 0 {
		return defaultDiagnostic(several[0])
	}
	return nil
}

func readSearch(answer *ber.Packet) (int, error) {
	hits, refusal := number(child(answer, 23)), refusalIn(answer)
	switch succeeded := number(child(answer, 22)) != 0; {
	case refusal != nil && (!succeeded || hits == 0):
		return 0, refusal
	case child(answer, 23) == nil || hits < 0:
		return 0, errNonsense
	case !succeeded && hits == 0:
		return 0, finding.Refuse("lookup.said_failed", "Search")
	}
	return hits, nil
}

func readPresent(answer *ber.Packet) (records []delivered, err error) {
	for _, named := range children(child(answer, 28)) {
		record := child(named, 1)
		external := childOf(ber.ClassUniversal, child(record, 1), ber.TagExternal)
		d := delivered{data: append(content(child(external, 1)), content(child(external, 0))...)} // octet-aligned, or single-ASN1-type.
		if surrogate := children(child(record, 2)); len(surrogate) > 0 {
			d.refusal = defaultDiagnostic(surrogate[0])
		}
		records = append(records, d)
	}
	return records, refusalIn(answer)
}
