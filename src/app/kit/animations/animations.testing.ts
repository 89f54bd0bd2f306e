export function effectsOn(element: Element) {
  return element
    .getAnimations({ subtree: true })
    .map((each) => (each as CSSAnimation).animationName);
}

/** Angular adds and removes the classes of an effect over the frames that follow a render. */
export async function frames() {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
}

export async function finishEffects(element: Element) {
  element.getAnimations({ subtree: true }).forEach((animation) => animation.finish());
  await frames();
}
