const originUs = micros();

export const now = (): number => (micros() - originUs) / 1000;
