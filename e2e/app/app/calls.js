export const onStart = (navigation) => (window.calls ??= []).push({ call: "start", ...navigation });
export const onEnd = (navigation) => (window.calls ??= []).push({ call: "end", ...navigation });
