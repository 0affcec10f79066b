/** Pin-level models of the panels. They share nothing with the drivers but the catalogue. */
import { busNames, type Module } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import type { Panel, PanelOptions } from "../panel";
import { PanelModel } from "./model";

export function createPanel(module: Module, options: PanelOptions = {}): Panel {
  if (options.bus !== undefined && !busNames(module).includes(options.bus)) {
    throw new InputError(`${module.name} has no bus "${options.bus}"; it has ${busNames(module).join(", ")}`);
  }
  return new PanelModel(module, options);
}
