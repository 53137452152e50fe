package text

func Wrap(value string) (string, error) { return "<" + value + ">", nil }
