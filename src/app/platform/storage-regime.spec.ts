import { regimeOf } from './storage-regime';

const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';
const BLINK = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const ON_WEBKIT = [
  `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${WEBKIT} Version/18.1 Safari/605.1.15`,
  `Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) ${WEBKIT} CriOS/131.0 Safari/604.1`,
  `Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) ${WEBKIT} FxiOS/133.0 Safari/605.1.15`,
];
const OTHERS = [
  `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${BLINK} Chrome/131.0.0.0 Safari/537.36`,
  `Mozilla/5.0 (Linux; Android 10; K) ${BLINK} SamsungBrowser/27.0 Chrome/125.0 Safari/537.36`,
  'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0',
];

describe('regimeOf', () => {
  const regimes = (userAgents: string[], isInstalled: boolean, isSecure: boolean) => [
    ...new Set(userAgents.map((userAgent) => regimeOf({ userAgent, isInstalled, isSecure }))),
  ];

  it('puts every browser on iOS under Safari’s rule, until the app is installed', () => {
    expect(regimes(ON_WEBKIT, false, true)).toEqual(['safari']);
    expect(regimes(ON_WEBKIT, false, false)).toEqual(['safari']);
    expect(regimes(ON_WEBKIT, true, true)).toEqual(['safari-app']);
  });

  it('is not misled by the “Safari” in Chrome’s name', () => {
    expect(regimes(OTHERS, false, true)).toEqual(['usual']);
    expect(regimes(OTHERS, true, true)).toEqual(['usual']);
    expect(regimes(OTHERS, false, false)).toEqual(['insecure']);
  });
});
