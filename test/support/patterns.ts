/** A made-up MSI file: no loss within 30° of the boresight, and `backLossDb` everywhere else. */
export function msiFile(name: string, backLossDb: number) {
  const cut = (lossAt: (angleDeg: number) => number) =>
    Array.from({ length: 360 }, (_, angleDeg) => `${angleDeg} ${lossAt(angleDeg)}`);
  const horizontal = cut((angleDeg) => (angleDeg <= 30 || angleDeg >= 330 ? 0 : backLossDb));
  return [`NAME ${name}`, 'GAIN 15 dBi', 'HORIZONTAL 360', ...horizontal, 'VERTICAL 360', ...cut(() => 0)].join('\n');
}
