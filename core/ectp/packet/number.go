package packet

// A Number is a sequence number. After 2³²−1 comes 1, so there is one fewer than 32 bits could hold (8.3.2).
type Number uint32

const numbers = 1<<32 - 1

// Add gives the number so many later, or earlier if negative.
func (n Number) Add(count int64) Number {
	return Number(((int64(n)-1+count)%numbers+numbers)%numbers + 1)
}

// Since says how far n lies after another number, or before it if negative, going the shorter way round.
func (n Number) Since(other Number) int64 {
	ahead := ((int64(n)-int64(other))%numbers + numbers) % numbers
	if ahead > numbers/2 {
		return ahead - numbers
	}
	return ahead
}
