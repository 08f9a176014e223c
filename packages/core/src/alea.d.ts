// The one generator that is used, without the six others that the package's entry loads.
declare module "seedrandom/lib/alea.js" {
  export default function alea(
    seed: string,
    options: { state: true | object },
  ): { double(): number; state(): object };
}
