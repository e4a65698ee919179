"use client";

import { useEffect, useState } from "react";

/** It shows nothing until a test calls `fill`. */
export default function Empty() {
  const [isFilled, setFilled] = useState(false);
  useEffect(() => {
    window.fill = () => setFilled(true);
  }, []);
  return isFilled && <article id="filled" />;
}
