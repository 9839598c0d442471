@param org.towerlog.ui.timing.OutlookMissing view
${view.reason()}
${view.forecast()}
