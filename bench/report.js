function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(share * samples.length) - 1];
}

const show = (value) => Number(value.toPrecision(value < 1000 ? 3 : 4)).toLocaleString('en');

function summary(samples) {
  const median = show(percentile(samples, 0.5));
  return samples.length > 1 ? `${median} / ${show(percentile(samples, 0.95))}` : median;
}

/** Collects samples, and prints them as a Markdown table. */
export class Report {
  #samples = new Map();

  constructor(title) {
    this.title = title;
  }

  record = (work, subject, ...samples) => {
    const bySubject = this.#samples.get(work) ?? {};
    this.#samples.set(work, bySubject);
    (bySubject[subject] ??= []).push(...samples);
  };

  toString() {
    const rows = [...this.#samples].map(([work, { Reelbook: ours, ...peers }]) => {
      const beside = Object.entries(peers).map(([name, samples]) => {
        const ratio = percentile(samples, 0.5) / percentile(ours, 0.5);
        return `${name} ${summary(samples)} (${show(Number(ratio.toPrecision(2)))}×)`;
      });
      return `| ${work} | ${summary(ours)} | ${beside.join('; ')} |`;
    });
    const head = [
      '| Median / 95th percentile | Reelbook | Peers (their median ÷ ours) |',
      '|---|---|---|',
    ];
    return [`\n### ${this.title}\n`, ...head, ...rows].join('\n');
  }
}
