import { defineMenu } from "../shared/overlays/menu";

export default defineMenu("menu");
